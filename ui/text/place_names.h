#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"
#include "core/graph/spot.h"

#include <QString>

#include <functional>

// What places are called. On a map that is by street, since no one knows a junction by its id. The graph is
// needed only on a map.

namespace wayfront {

/// As in "Hawthorne Boulevard, near 12th Avenue", or with "at" where the two meet. Off a map, the label.
QString placeTitle(const Network& network, const Graph& graph, const Stop& stop);

inline QString placeTitle(const Network& network, const Graph& graph, VertexId vertex)
{
    return placeTitle(network, graph, Stop{vertex});
}

/// The greatest streets among some roads of a map, by class and by length.
QString chiefStreetsText(const Network& network, std::span<const Carriageway> ways);

/// The first labels of some vertices, as in "a, b, c". On a map, the greatest streets that meet them.
QString verticesText(const Network& network, const Graph& graph, std::span<const VertexId> vertices);

/// Where some roads of a map lie: "between 12th Avenue and 20th Avenue" or "near 12th Avenue" for a stretch,
/// and otherwise as in "Usk Way, Dock Road and others". Empty off a map, or with no name nearby.
QString whereText(const Network& network, const Graph& graph, std::span<const Carriageway> ways);

/// For a heading: the same on a map, and elsewhere as in "Vertex 7".
QString vertexTitle(const Network& network, const Graph& graph, VertexId vertex);

/// As `roadTitle`, but an unnamed road of a map is told by those that it joins: "Ramp from A to B".
QString findableTitle(const Network& network, const Graph& graph, RoadId road);

/// As in "going north-east" on a map, and "3 → 4" elsewhere.
QString headingText(const Network& network, VertexId from, VertexId to);

inline QString headingText(const Network& network, Carriageway way)
{
    return headingText(network, network.tailOf(way), network.headOf(way));
}

/// A findable title that also says which direction is meant.
QString directedTitle(const Network& network, const Graph& graph, ArcId id);

/// For a tooltip: a line for each direction of a road, and one for both unless its text is empty.
QString eachDirectionText(const Network& network, const Graph& graph, RoadId road,
                          const std::function<QString(std::span<const ArcId>)>& textOf);

} // namespace wayfront
