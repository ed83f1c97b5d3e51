#pragma once

#include "core/graph/network.h"

// In these positions, neighbours in the pattern are about 1 apart.

namespace wayfront {

/// Clockwise from the top, in vertex order.
IdVector<VertexId, Point> inCircle(const Network& network);

/// Every arc leads to a higher rank, but for those that close a cycle. A graph without arcs has a rank for
/// each frontier of BFS from the first vertex.
IdVector<VertexId, std::size_t> ranksOf(const Network& network);

/// A column for each rank, with no care for crossings.
IdVector<VertexId, Point> inColumns(const IdVector<VertexId, std::size_t>& ranks);

} // namespace wayfront
