#include "tree_cells.h"

#include <algorithm>
#include <numeric>

namespace wayfront {

TreeCells::TreeCells(const ContractionOrder& order, const Graph& graph)
    : slots(order.size()), upperSlots(order.edgeCount()), firstArcs(order.size() + 2)
{
    std::vector<Rank> takenFor;
    for (Rank rank = 0; rank < order.size(); ++rank) {
        takenFor.resize(slotCount + 1, ContractionOrder::noRank);
        for (std::size_t edge = order.firstEdge(rank); edge < order.firstEdge(rank + 1); ++edge)
            takenFor[upperSlots[edge] = slots[order.upperEnd(edge)]] = rank;
        while (takenFor[slots[rank]] == rank)
            ++slots[rank];
        slotCount = std::max<std::size_t>(slotCount, slots[rank] + 1U);
        height = std::max(height, order.depthOf(rank) + 1);
    }

    for (const Arc& arc : graph.arcs())
        firstArcs[std::max(order.rankOf(arc.tail), order.rankOf(arc.head)) + 2] += arc.tail != arc.head;
    std::partial_sum(firstArcs.begin(), firstArcs.end(), firstArcs.begin());
    arcs.resize(firstArcs.back());
    for (const ArcId id : graph.arcIds()) {
        const Rank tail = order.rankOf(graph.arc(id).tail);
        if (const Rank head = order.rankOf(graph.arc(id).head); head != tail)
            arcs[firstArcs[std::max(tail, head) + 1]++] = {id, slots[tail], slots[head]};
    }
    firstArcs.pop_back();

    // Smaller cells leave more of the work to the top, which is done for every change and on one thread.
    const std::size_t most = std::max<std::size_t>(order.edgeCount() / 24, 16);
    for (Rank rank = 0; rank < order.size();) {
        const Rank end = order.subtreeEnd(rank);
        const std::size_t edges = order.firstEdge(end) - order.firstEdge(rank);
        const std::size_t boundary = order.firstEdge(rank + 1) - order.firstEdge(rank);
        if (edges <= most && edges > std::max(boundary * boundary / 2, most / 256))
            cells.push_back({rank, end});
        rank = edges <= most ? end : rank + 1;
    }
}

std::size_t TreeCells::cellOf(Rank rank) const
{
    const auto cell = std::ranges::upper_bound(cells, rank, {}, &Cell::end);
    return cell != cells.end() && cell->first <= rank ? static_cast<std::size_t>(cell - cells.begin())
                                                      : cells.size();
}

} // namespace wayfront
