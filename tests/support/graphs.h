#pragma once

#include "core/graph/metric.h"
#include "core/graph/network.h"
#include "core/support/random.h"

namespace wayfront::test {

/// Vertices are numbered from 1, as in the papers.
struct Edge {
    std::size_t from;
    std::size_t to;
    double weight = 1;
    double resource = 1;
};

inline VertexId vertex(std::size_t number)
{
    return toId<VertexId>(number - 1);
}

/// With the attributes "weight" and "resource".
Network networkOf(std::size_t vertices, const std::vector<Edge>& edges, bool directed);

/// Whole weights and resources from `least` to `most`, with loops, parallel edges and islands left in.
Network randomNetwork(Random& random, std::size_t vertices, std::size_t edges, bool directed, int least = 1,
                      int most = 9);

/// A two-way grid with weights from 10 to `most`.
Network gridNetwork(Random& random, std::size_t columns, std::size_t rows, int most = 30);

/// Boost.Graph's answer: the distance to every vertex, or `unreachable`.
IdVector<VertexId, Cost> boostDistances(const Graph& graph, const ArcCosts& costs, VertexId source);

bool isWalk(const Graph& graph, std::span<const ArcId> arcs, VertexId source, VertexId target);

} // namespace wayfront::test
