#include "potentials.h"

#include <algorithm>

namespace wayfront {

Potentials::Potentials(const Hierarchy& hierarchy)
    : order_(*hierarchy.order()), graph_(hierarchy.graph()), costs_(order_.size(), unknown)
{
}

inline void Potentials::meet(Rank rank)
{
    for (; rank != ContractionOrder::noRank && costs_[rank] == unknown; rank = order_.parentOf(rank)) {
        wayfront::prefetch(graph_.at(rank, Slope::up).data());
        costs_[rank] = infiniteCost;
        known_.push_back(rank);
    }
}

inline void Potentials::finish(std::size_t first)
{
    Cost* costs = costs_.data();
    for (std::size_t index = known_.size(); index-- > first;) {
        const Rank rank = known_[index];
        Cost least = costs[rank];
        for (const ShortcutArc& shortcut : graph_.at(rank, Slope::up))
            least = std::min(least, shortcut.cost + costs[shortcut.upper]);
        costs[rank] = least;
    }
}

void Potentials::aimAt(std::span<const PathEnd> targets)
{
    for (const Rank rank : known_)
        costs_[rank] = unknown;
    known_.clear();
    for (const PathEnd& target : targets) {
        const Rank rank = order_.rankOf(target.vertex);
        meet(rank);
        costs_[rank] = std::min(costs_[rank], target.cost);
    }
    std::ranges::sort(known_, std::greater());
    for (const Rank rank : known_) {
        const Cost here = costs_[rank];
        for (const ShortcutArc& shortcut : graph_.at(rank, Slope::down))
            costs_[shortcut.upper] = std::min(costs_[shortcut.upper], here + shortcut.cost);
    }
    finish(0);
}

Cost Potentials::findFrom(Rank rank)
{
    const std::size_t first = known_.size();
    meet(rank);
    finish(first);
    return costs_[rank];
}

} // namespace wayfront
