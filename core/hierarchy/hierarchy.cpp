#include "hierarchy.h"

#include "core/hierarchy/dissection.h"

#include <algorithm>
#include <utility>

namespace wayfront {

namespace {

/// Cities take under a tenth of this. Past it, ALT would be done before the hierarchy was.
ContractionLimits limitsForRouting(std::size_t vertexCount)
{
    return {.minVertices = 0, .maxSteps = 3e7 + 2000 * static_cast<double>(vertexCount)};
}

std::shared_ptr<const ContractionOrder> ifUsable(std::shared_ptr<const ContractionOrder> order)
{
    return order->coreSize() == 0 && order->edgeCount() < (1U << 30U) ? std::move(order) : nullptr;
}

/// A vertex for each road, joined to all that share a junction with it.
Neighbours lineGraphOf(const Graph& graph, std::size_t roadCount)
{
    Neighbours neighbours(roadCount);
    for (const Arc& arc : graph.arcs()) {
        if (arc.reversed)
            continue;
        const auto own = toId<VertexId>(toIndex(arc.road));
        std::vector<VertexId>& list = neighbours[own];
        list.reserve(12);
        for (const VertexId end : {arc.tail, arc.head}) {
            for (const Adjacency* adjacency : {&graph.outgoing(), &graph.incoming()}) {
                for (const Link link : (*adjacency)[end]) {
                    if (const Arc& other = graph.arc(link.arc); !other.reversed && other.road != arc.road)
                        list.push_back(toId<VertexId>(toIndex(other.road)));
                }
            }
        }
        std::ranges::sort(list);
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    return neighbours;
}

} // namespace

std::shared_ptr<const ContractionOrder> orderForRouting(const Graph& graph, const Task& task)
{
    return ifUsable(std::make_shared<ContractionOrder>(graph, limitsForRouting(graph.vertexCount()), task));
}

// An edge-based graph is twice as wide as that of the junctions, so here a better order pays for itself. It
// is found for whole roads, which is several times quicker.
std::shared_ptr<const ContractionOrder> orderForRouting(const TurnGraph& turns, const Task& task)
{
    if (!turns.edgeBased())
        return orderForRouting(turns.graph(), task);
    const Graph& plain = turns.plain();
    const auto roadCount = static_cast<std::size_t>(std::ranges::count(plain.arcs(), false, &Arc::reversed));
    const auto tiers = dissect(plain, roadCount, turns.positions(), task);
    const ContractionOrder roads(lineGraphOf(plain, roadCount), {tiers.begin(), tiers.end()},
                                 limitsForRouting(roadCount), task);
    if (roads.coreSize() > 0)
        return nullptr;
    IdVector<VertexId, VertexId> roadOf;
    for (const VertexId vertex : turns.graph().vertexIds())
        roadOf.push_back(toId<VertexId>(toIndex(plain.arc(turns.arcInto(vertex)).road)));
    return ifUsable(std::make_shared<ContractionOrder>(roads, roadOf));
}

Hierarchy::Hierarchy(std::shared_ptr<const ContractionOrder> contracted, const Graph& graph,
                     const ArcCosts& costs, const Task& task)
    : order_(std::move(contracted)), parts_(2 * order_->edgeCount())
{
    const ContractionOrder& order = *order_;
    const std::vector<EdgeCosts> basic = customize(graph, costs, task);
    const std::vector<EdgeCosts> perfect = customizePerfectly(order, basic, task);
    for (UpwardGraph& upward : upward_) {
        upward.starts.reserve(order.size() + 1);
        upward.items.reserve(order.edgeCount());
    }
    for (ContractionOrder::Rank rank = 0; rank < order.size(); ++rank) {
        for (std::size_t edge = order.firstEdge(rank); edge < order.firstEdge(rank + 1); ++edge) {
            const auto depth = static_cast<std::uint32_t>(order.depthOf(order.upperEnd(edge)));
            const auto upwards = static_cast<ShortcutId>(2 * edge);
            if (basic[edge].up < infiniteCost && basic[edge].up == perfect[edge].up)
                upward_[0].items.push_back({basic[edge].up, depth, upwards});
            if (basic[edge].down < infiniteCost && basic[edge].down == perfect[edge].down)
                upward_[1].items.push_back({basic[edge].down, depth, upwards + 1});
        }
        for (UpwardGraph& upward : upward_)
            upward.starts.push_back(static_cast<std::uint32_t>(upward.items.size()));
        height_ = std::max(height_, order.depthOf(rank) + 1);
    }
}

std::vector<EdgeCosts> Hierarchy::customize(const Graph& graph, const ArcCosts& costs, const Task& task)
{
    const ContractionOrder& order = *order_;
    std::vector<EdgeCosts> basic(order.edgeCount());
    const auto offer = [&](std::size_t edge, bool down, Cost cost, std::size_t first, std::size_t second) {
        if (Cost& least = down ? basic[edge].down : basic[edge].up; cost < least) {
            least = cost;
            parts_[2 * edge + down] = {static_cast<std::uint32_t>(first), static_cast<ShortcutId>(second)};
        }
    };
    for (const VertexId vertex : graph.vertexIds()) {
        const ContractionOrder::Rank tail = order.rankOf(vertex);
        for (const Link link : graph.outgoing()[vertex]) {
            if (const ContractionOrder::Rank head = order.rankOf(link.neighbour); head != tail)
                offer(order.edgeBetween(std::max(tail, head), std::min(tail, head)), tail < head,
                      costs[link.arc], toIndex(link.arc), isArc);
        }
    }
    for (auto rank = static_cast<ContractionOrder::Rank>(order.size()); rank-- > 0;) {
        task.throwIfStopped();
        forEachTriangle(order, rank, [&](std::size_t toMiddle, std::size_t toTop, std::size_t across) {
            offer(across, false, basic[toMiddle].down + basic[toTop].up, 2 * toMiddle + 1, 2 * toTop);
            offer(across, true, basic[toTop].down + basic[toMiddle].up, 2 * toTop + 1, 2 * toMiddle);
        });
    }
    return basic;
}

HierarchySearch::HierarchySearch(const Hierarchy& hierarchy) : hierarchy_(hierarchy)
{
    for (UpwardSearch& search : searches_) {
        search.costs.resize(hierarchy.height_);
        search.parents.resize(hierarchy.height_);
    }
}

Cost HierarchySearch::run(std::span<const End> sources, std::span<const End> targets, Cost bound)
{
    settled_ = 0;
    shortcuts_.clear();
    findGroups(searches_[0], sources);
    findGroups(searches_[1], targets);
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

void HierarchySearch::findGroups(UpwardSearch& search, std::span<const End> ends) const
{
    search.startDepth = 0;
    search.groups.clear();
    for (const End& end : ends) {
        const Rank rank = hierarchy_.order_->rankOf(end.vertex);
        const auto group = std::ranges::find_if(
            search.groups, [&](Rank other) { return isAbove(rank, other) || isAbove(other, rank); });
        if (group == search.groups.end())
            search.groups.push_back(rank);
        else
            *group = std::max(*group, rank);
    }
}

void HierarchySearch::begin(UpwardSearch& search, Rank start, std::span<const End> ends) const
{
    const ContractionOrder& order = *hierarchy_.order_;
    search.start = start;
    search.startDepth = order.depthOf(start);
    std::fill_n(search.costs.begin(), search.startDepth + 1, infiniteCost);
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const Rank rank = order.rankOf(ends[index].vertex);
        if (const std::size_t depth = order.depthOf(rank);
            isAbove(rank, start) && ends[index].cost < search.costs[depth]) {
            search.costs[depth] = ends[index].cost;
            search.parents[depth] = fromEnd | index;
        }
    }
}

void HierarchySearch::climb(Cost& least)
{
    const ContractionOrder& order = *hierarchy_.order_;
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
    const Hierarchy::UpwardGraph& upward = hierarchy_.upward_[side];
    for (const auto& arc : std::span(upward.items.data() + upward.starts[rank],
                                     upward.items.data() + upward.starts[rank + 1])) {
        // The processor cannot predict which offers win, so a mask is used in place of a branch.
        const Cost offer = here + arc.cost;
        const std::uint64_t wins = -static_cast<std::uint64_t>(offer < costs[arc.depth]);
        parents[arc.depth] ^= (parents[arc.depth] ^ (depth << 32U | arc.shortcut)) & wins;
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
            shortcuts_.push_back(static_cast<Hierarchy::ShortcutId>(parent));
        used_[side] = parent - fromEnd;
        if (side == 0)
            std::ranges::reverse(shortcuts_);
    }
}

std::vector<Hierarchy::ShortcutId> HierarchySearch::searched(bool fromSource) const
{
    const UpwardSearch& search = searches_[fromSource ? 0 : 1];
    std::vector<Hierarchy::ShortcutId> shortcuts;
    for (std::size_t depth = 0; depth < search.startDepth; ++depth) {
        if (search.costs[depth] < infiniteCost && search.parents[depth] < fromEnd)
            shortcuts.push_back(static_cast<Hierarchy::ShortcutId>(search.parents[depth]));
    }
    return shortcuts;
}

} // namespace wayfront
