#pragma once

#include "core/graph/geometry.h"
#include "core/routing/trip.h"
#include "core/support/random.h"

#include <QString>

#include <memory>

namespace wayfront {

/// Which trips are to be routed.
struct Demand {
    /// If set, these are the trips, and the rest is unused.
    std::shared_ptr<const std::vector<Trip>> listed;
    QString fileName;

    std::size_t count = 10'000;
    std::uint64_t seed = defaultSeed;
    /// Polygons in the plane of `places`, which on a map is Web Mercator. An empty one stands for everywhere.
    std::vector<Point> origins;
    std::vector<Point> destinations;
    /// Set if there is a polygon.
    std::shared_ptr<const IdVector<VertexId, Point>> places;

    bool operator==(const Demand&) const = default;
};

} // namespace wayfront
