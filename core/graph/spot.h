#pragma once

#include "core/graph/ids.h"

#include <compare>

namespace wayfront {

/// The direction in which a traveller leaves a spot, or comes to it.
enum class Facing : std::uint8_t { either, forward, backward };

/// A point along a road of a map.
struct Spot {
    RoadId road = noRoad;
    /// Of the road's length, from its `from` end.
    float share = 0;
    Facing facing = Facing::either;

    bool allows(bool reversed) const { return facing != (reversed ? Facing::forward : Facing::backward); }
    /// The same point, measured in the direction of travel.
    float shareGoing(bool reversed) const { return reversed ? 1 - share : share; }

    auto operator<=>(const Spot&) const = default;
};

/// Where a route begins or ends: a junction, unless the spot has a road. Then the junction is the nearer end
/// of that road, and serves only to name the place in tables.
struct Stop {
    VertexId junction = noVertex;
    Spot spot;

    bool alongRoad() const { return spot.road != noRoad; }

    auto operator<=>(const Stop&) const = default;
};

} // namespace wayfront
