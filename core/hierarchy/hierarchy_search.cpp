#include "hierarchy_search.h"

#include <algorithm>
#include <utility>

namespace wayfront {

HierarchySearch::HierarchySearch(const Hierarchy& hierarchy) : hierarchy_(hierarchy)
{
    for (UpwardSearch& search : searches_) {
        search.costs.resize(hierarchy.height());
        search.parents.resize(hierarchy.height());
    }
}

Cost HierarchySearch::run(std::span<const PathEnd> sources, std::span<const PathEnd> targets, Cost bound)
{
    settled_ = 0;
    shortcuts_.clear();
    searches_[0].startDepth = searches_[1].startDepth = 0;
    hierarchy_.findGroups(sources, searches_[0].groups);
    hierarchy_.findGroups(targets, searches_[1].groups);
    bound = std::min(bound, infiniteCost);
    Cost best = bound;
    for (const Rank source : searches_[0].groups) {
        for (const Rank target : searches_[1].groups) {
            begin(searches_[0], source, sources);
            begin(searches_[1], target, targets);
            climb(best);
        }
    }
    return best < bound ? best : unreachable;
}

void HierarchySearch::begin(UpwardSearch& search, Rank start, std::span<const PathEnd> ends) const
{
    const ContractionOrder& order = *hierarchy_.order();
    search.start = start;
    search.startDepth = order.depthOf(start);
    std::fill_n(search.costs.begin(), search.startDepth + 1, infiniteCost);
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const Rank rank = order.rankOf(ends[index].vertex);
        if (const std::size_t depth = order.depthOf(rank);
            order.isAbove(rank, start) && ends[index].cost < search.costs[depth]) {
            search.costs[depth] = ends[index].cost;
            search.parents[depth] = fromEnd | index;
        }
    }
}

void HierarchySearch::climb(Cost& least)
{
    const ContractionOrder& order = *hierarchy_.order();
    std::array ranks{searches_[0].start, searches_[1].start};
    Cost best = least;
    std::size_t meeting = 0;
    for (std::size_t depth = std::max(searches_[0].startDepth, searches_[1].startDepth) + 1; depth-- > 0;) {
        if (ranks[0] == ranks[1] && searches_[0].costs[depth] + searches_[1].costs[depth] < best) {
            best = searches_[0].costs[depth] + searches_[1].costs[depth];
            meeting = depth;
        }
        for (const std::size_t side : {0U, 1U}) {
            if (depth <= searches_[side].startDepth) {
                relax(side, ranks[side], depth, best);
                ranks[side] = order.parentOf(ranks[side]);
            }
        }
    }
    if (best < std::exchange(least, best))
        readPath(meeting);
}

inline void HierarchySearch::relax(std::size_t side, Rank rank, std::size_t depth, Cost bound)
{
    Cost* costs = searches_[side].costs.data();
    std::uint64_t* parents = searches_[side].parents.data();
    const Cost here = costs[depth];
    if (here >= bound)
        return;
    ++settled_;
    const ShortcutGraph& graph = hierarchy_.graph();
    for (const ShortcutArc& arc : graph.at(rank, static_cast<Slope>(side))) {
        // The processor cannot predict which offers win, so a mask is used in place of a branch.
        const Cost offer = here + arc.cost;
        const std::uint64_t wins = -static_cast<std::uint64_t>(offer < costs[arc.depth]);
        parents[arc.depth] ^= (parents[arc.depth] ^ (depth << 32U | graph.idOf(arc))) & wins;
        costs[arc.depth] = std::min(offer, costs[arc.depth]);
    }
}

void HierarchySearch::readPath(std::size_t meeting)
{
    shortcuts_.clear();
    for (const std::size_t side : {0U, 1U}) {
        const std::vector<std::uint64_t>& parents = searches_[side].parents;
        std::uint64_t parent = parents[meeting];
        for (; parent < fromEnd; parent = parents[parent >> 32U])
            shortcuts_.push_back(static_cast<ShortcutId>(parent));
        used_[side] = parent - fromEnd;
        if (side == 0)
            std::ranges::reverse(shortcuts_);
    }
}

std::vector<ShortcutId> HierarchySearch::searched(bool fromSource) const
{
    const UpwardSearch& search = searches_[fromSource ? 0 : 1];
    std::vector<ShortcutId> shortcuts;
    for (std::size_t depth = 0; depth < search.startDepth; ++depth) {
        if (search.costs[depth] < infiniteCost && search.parents[depth] < fromEnd)
            shortcuts.push_back(static_cast<ShortcutId>(search.parents[depth]));
    }
    return shortcuts;
}

} // namespace wayfront
