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
    // Customization keeps a matrix of the costs among the neighbours of a vertex.
    constexpr std::size_t mostNeighbours = 4000;
    for (ContractionOrder::Rank rank = 0; rank < order->size(); ++rank) {
        if (order->firstEdge(rank + 1) - order->firstEdge(rank) > mostNeighbours)
            return nullptr;
    }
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

ContractionOrder::Rank rankNear(const TurnGraph& turns, const ContractionOrder& order, VertexId junction)
{
    ContractionOrder::Rank rank = 0;
    turns.forEachAt(junction, [&](VertexId vertex) { rank = order.rankOf(vertex); });
    return rank;
}

Hierarchy::Hierarchy(std::shared_ptr<const ContractionOrder> contracted, const Graph& graph,
                     const ArcCosts& costs, const Task& task)
    : order_(std::move(contracted)), cells_(std::make_shared<TreeCells>(*order_, graph)),
      customization_(customize(*order_, *cells_, graph, costs, nullptr, task))
{
}

Hierarchy::Hierarchy(const Hierarchy& like, const Graph& graph, const ArcCosts& costs, const Task& task)
    : order_(like.order_), cells_(like.cells_),
      customization_(customize(*order_, *cells_, graph, costs, &like.customization_, task))
{
}

void Hierarchy::findGroups(std::span<const PathEnd> ends, std::vector<ContractionOrder::Rank>& groups) const
{
    groups.clear();
    for (const PathEnd& end : ends) {
        const ContractionOrder::Rank rank = order_->rankOf(end.vertex);
        const auto group = std::ranges::find_if(groups, [&](ContractionOrder::Rank other) {
            return order_->isAbove(rank, other) || order_->isAbove(other, rank);
        });
        if (group == groups.end())
            groups.push_back(rank);
        else
            *group = std::max(*group, rank);
    }
}

std::vector<std::uint8_t> Hierarchy::marksOf(const IdVector<ArcId, std::uint8_t>& arcMarks) const
{
    std::vector<std::uint8_t> marks(shortcutCount());
    const ShortcutParts* parts = graph().parts.data();
    for (std::size_t shortcut = marks.size(); shortcut-- > 0;) {
        const auto [first, second] = parts[shortcut];
        marks[shortcut] = second == ShortcutParts::isArc ? arcMarks[toId<ArcId>(first)]
                                                         : marks[shortcut + first] | marks[shortcut + second];
    }
    return marks;
}

} // namespace wayfront
