#pragma once

#include "core/graph/graph.h"

namespace wayfront {

/// Each vertex's neighbours in rising order, whichever way the arcs run, without loops or repeats.
using Neighbours = IdVector<VertexId, std::vector<VertexId>>;

Neighbours neighboursOf(const Graph& graph);

/// Every road that joins two vertices, in either direction, each once.
std::vector<RoadId> roadsBetween(const Graph& graph, VertexId a, VertexId b);

} // namespace wayfront
