#pragma once

#include "core/hierarchy/shortcut_graph.h"

// Gives costs to the edges of a ContractionOrder one triangle at a time, as a class can follow it. Unlike the
// hierarchy's own customization, this suits an order that has a core.

namespace wayfront {

/// The costs of an edge's upward arc, from its lower end to its upper end, and of its downward arc.
struct EdgeCosts {
    Cost up = infiniteCost;
    Cost down = infiniteCost;
};

/// Calls `visit(toMiddle, toTop, across)` for each triangle whose lowest vertex has this rank. The arguments
/// are its edges: from that vertex to the middle one, from it to the top one, and from the middle to the top.
template <class Visit>
void forEachTriangle(const ContractionOrder& order, ContractionOrder::Rank rank, Visit visit)
{
    const std::size_t first = order.firstEdge(rank);
    const std::size_t end = order.firstEdge(rank + 1);
    for (std::size_t toMiddle = first + 1; toMiddle < end; ++toMiddle) {
        std::size_t across = order.firstEdge(order.upperEnd(toMiddle));
        for (std::size_t toTop = first; toTop < toMiddle; ++toTop) {
            while (order.upperEnd(across) != order.upperEnd(toTop))
                ++across;
            visit(toMiddle, toTop, across);
        }
    }
}

/// Perfect customization. It takes the basic costs, which count only paths beneath both ends of an edge, and
/// lowers them where a path over a vertex above is cheaper. An arc whose cost falls is on no shortest path.
std::vector<EdgeCosts> customizePerfectly(const ContractionOrder& order, std::vector<EdgeCosts> perfect,
                                          const Task& task);

} // namespace wayfront
