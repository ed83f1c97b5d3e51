#pragma once

#include "core/graph/hypergraph.h"
#include "core/graph/network.h"
#include "core/support/random.h"

#include <wayfront/support/task.h>

namespace wayfront {

// Vertices are labelled from 1. Each function throws std::invalid_argument for sizes that cannot be.

inline constexpr std::size_t maxGeneratedVertices = 5'000'000;
inline constexpr std::size_t maxGeneratedEdges = 10'000'000;

/// Prolubnikov's extended star: chains from one centre, and then edges between vertices that are not
/// adjacent.
struct StarShape {
    std::size_t rays = 5;
    std::size_t rayLength = 20;
    std::size_t extraEdges = 0;
    /// As many vertices, shared among the rays by chance: the paper's type I.
    bool randomLengths = false;

    std::size_t vertexCount() const { return rays * rayLength + 1; }
};

struct WaxmanShape {
    std::size_t vertices = 100;
    /// Two vertices are joined with the chance β·exp(−distance / (α·L)), where L is the square's diagonal.
    double alpha = 0.15;
    double beta = 0.25;

    double expectedEdges() const;
};

/// The centre is the first vertex.
std::vector<std::pair<VertexId, VertexId>> starEdges(const StarShape& shape, Random& random);

Network gridGraph(std::size_t rows, std::size_t columns);
/// It winds in rows once it is too long for one.
Network pathGraph(std::size_t vertices);
Network starGraph(const StarShape& shape, Random& random);
/// So many different edges, with no loops, all equally likely.
Network randomGraph(std::size_t vertices, std::size_t edges, Random& random);
/// In a square of side 100. As in Soldatenko's tests, an edge's weight is its length, and its "resource" is
/// from 0.6 to 0.75 of that.
Network waxmanGraph(const WaxmanShape& shape, Random& random, const Task& task = {});
/// Each hyperedge has from 2 to `largest` vertices.
Hypergraph randomHypergraph(std::size_t vertices, std::size_t edges, std::size_t largest, Random& random);

} // namespace wayfront
