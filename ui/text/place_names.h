#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"
#include "core/graph/spot.h"

#include <QString>

// What places are called. On a map that is by street, since no one knows a junction by its id. The graph is
// needed only on a map.

namespace wayfront {

/// As in "Hawthorne Boulevard, near 12th Avenue", or with "at" where the two meet. Off a map, the label.
QString placeTitle(const Network& network, const Graph& graph, const Stop& stop);

inline QString placeTitle(const Network& network, const Graph& graph, VertexId vertex)
{
    return placeTitle(network, graph, Stop{vertex});
}

/// For a heading: the same on a map, and elsewhere as in "Vertex 7".
QString vertexTitle(const Network& network, const Graph& graph, VertexId vertex);

/// As `arcTitle`, but an unnamed road of a map is told by the nearest named one ahead of it.
QString findableTitle(const Network& network, const Graph& graph, ArcId id);

} // namespace wayfront
