#pragma once

#include "core/graph/graph.h"

namespace wayfront::textbook {

/// For each vertex, the arc by which it was reached, or `noArc`.
using Parents = IdVector<VertexId, ArcId>;

/// The arcs between a vertex and its root, in the order of travel. A search that ran `backward` has arcs that
/// lead towards its root.
std::vector<ArcId> pathByParents(const Graph& graph, const Parents& parents, VertexId vertex,
                                 bool backward = false);

/// The cycle that the parents of `vertex` run into, from its first vertex. Empty if they come to a root.
std::vector<ArcId> cycleBehind(const Graph& graph, const Parents& parents, VertexId vertex);

} // namespace wayfront::textbook
