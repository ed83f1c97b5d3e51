#pragma once

#include "core/graph/geometry.h"
#include "core/graph/ids.h"

#include <optional>

namespace wayfront {

/// Where a user wants a route to begin, pass or end: a vertex, or else a point of a map. A RoadFinder puts
/// the point on a road. It is kept as it was given, since another traveller may need another road.
struct Place {
    Place(VertexId junction = noVertex) : vertex(junction) {}
    explicit Place(Point point) : lonLat(point) {}

    VertexId vertex = noVertex;
    std::optional<Point> lonLat;

    bool operator==(const Place&) const = default;
};

} // namespace wayfront
