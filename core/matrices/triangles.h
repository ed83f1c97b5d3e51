#pragma once

#include "core/graph/metric.h"
#include "core/matrices/disassembly.h"

// What giving costs to a Disassembly takes, for all pairs and for the contraction hierarchy alike.

namespace wayfront {

/// Two of these add up without overflow.
inline constexpr Cost noWay = Cost{1} << 61;

/// Up is from an edge's own place to its upper end.
struct EdgeCosts {
    Cost up = noWay;
    Cost down = noWay;
};

/// Calls `visit(toNear, toFar, across)` for every two edges of a removed vertex, with the edge that joins
/// their upper ends. That edge belongs to the near one.
template <class Visit>
void forTrianglesAbove(const Disassembly& disassembly, Disassembly::Place place, Visit visit)
{
    const std::size_t first = disassembly.firstEdge(place);
    const std::size_t end = disassembly.firstEdge(place + 1);
    for (std::size_t toNear = first + 1; toNear < end; ++toNear) {
        std::size_t across = disassembly.firstEdge(disassembly.upperEnd(toNear));
        for (std::size_t toFar = first; toFar < toNear; ++toFar) {
            while (disassembly.upperEnd(across) != disassembly.upperEnd(toFar))
                ++across;
            visit(toNear, toFar, across);
        }
    }
}

/// Lowers each removed vertex's edges to what a way over one of its other neighbours costs. An edge that
/// this lowers is on no shortest path.
std::vector<EdgeCosts> withWaysAround(const Disassembly& disassembly, std::vector<EdgeCosts> best,
                                      const Task& task);

} // namespace wayfront
