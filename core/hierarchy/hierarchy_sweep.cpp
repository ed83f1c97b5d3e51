#include "hierarchy_sweep.h"

#include "core/support/vector_clones.h"

namespace wayfront {
namespace {

template <class Distance, class Label, class DownwardArc>
WAYFRONT_VECTOR_CLONES void sweepDown(Label* labels, std::span<const std::uint32_t> starts,
                                      const DownwardArc* arcs)
{
    for (std::size_t rank = 0; rank + 1 < starts.size(); ++rank) {
        Label label = labels[rank];
        for (std::size_t index = starts[rank]; index < starts[rank + 1]; ++index) {
            const Label& above = labels[arcs[index].from];
            const Distance cost = arcs[index].cost;
#pragma GCC unroll 1
            for (std::size_t lane = 0; lane < label.costs.size(); ++lane)
                label.costs[lane] = std::min<Distance>(label.costs[lane], above.costs[lane] + cost);
        }
        labels[rank] = label;
    }
}

} // namespace

std::vector<Cost> costsAround(const Hierarchy& hierarchy, std::span<const PathEnd> ends, Slope slope)
{
    std::vector<Cost> costs(hierarchy.order()->size(), infiniteCost);
    for (const PathEnd& end : ends) {
        Cost& cost = costs[hierarchy.order()->rankOf(end.vertex)];
        cost = std::min(cost, end.cost);
    }
    for (std::size_t rank = costs.size(); rank-- > 0;) {
        if (costs[rank] == infiniteCost)
            continue;
        for (const ShortcutArc& shortcut : hierarchy.graph().at(rank, slope))
            costs[shortcut.upper] = std::min(costs[shortcut.upper], costs[rank] + shortcut.cost);
    }
    for (std::size_t rank = 0; rank < costs.size(); ++rank) {
        Cost least = costs[rank];
        for (const ShortcutArc& shortcut : hierarchy.graph().at(rank, opposite(slope)))
            least = std::min(least, costs[shortcut.upper] + shortcut.cost);
        costs[rank] = least;
    }
    return costs;
}

template <class Distance>
HierarchySweep<Distance>::HierarchySweep(const Hierarchy& hierarchy)
    : hierarchy_(hierarchy), labels_(hierarchy.order()->size())
{
    for (std::size_t rank = 0; rank < labels_.size(); ++rank) {
        for (const ShortcutArc& shortcut : hierarchy.graph().at(rank, Slope::down))
            downward_.push_back({shortcut.upper, static_cast<Distance>(std::min<Cost>(shortcut.cost, none))});
        starts_.push_back(static_cast<std::uint32_t>(downward_.size()));
    }
}

template <class Distance>
void HierarchySweep<Distance>::run(std::span<const std::vector<PathEnd>> sources)
{
    const ContractionOrder& order = *hierarchy_.order();
    Label unreached;
    unreached.costs.fill(none);
    std::ranges::fill(labels_, unreached);

    std::vector<ContractionOrder::Rank> ancestors;
    for (std::size_t lane = 0; lane < sources.size(); ++lane) {
        const auto lower = [&](ContractionOrder::Rank rank, Cost cost) {
            Distance& label = labels_[rank].costs[lane];
            label = static_cast<Distance>(std::min<Cost>(label, cost));
        };
        ancestors.clear();
        for (const PathEnd& end : sources[lane]) {
            lower(order.rankOf(end.vertex), end.cost);
            for (auto rank = order.rankOf(end.vertex); rank != ContractionOrder::noRank;
                 rank = order.parentOf(rank))
                ancestors.push_back(rank);
        }
        std::ranges::sort(ancestors, std::greater());
        ancestors.erase(std::unique(ancestors.begin(), ancestors.end()), ancestors.end());
        for (const ContractionOrder::Rank rank : ancestors) {
            const Cost here = labels_[rank].costs[lane];
            for (const ShortcutArc& shortcut : hierarchy_.graph().at(rank, Slope::up))
                lower(shortcut.upper, here + shortcut.cost);
        }
    }
    sweepDown<Distance>(labels_.data(), starts_, downward_.data());
}

template class HierarchySweep<std::int32_t>;
template class HierarchySweep<std::int64_t>;

} // namespace wayfront
