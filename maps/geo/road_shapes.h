#pragma once

#include "core/graph/network.h"
#include "core/graph/spot.h"

// Points along the roads of a map, in longitude and latitude.

namespace wayfront {

/// The line between two shares of a road's length, which are measured in the direction of travel.
std::vector<Point> partOfRoad(const Network& network, Carriageway way, double from, double to);

Point positionOf(const Network& network, const Stop& stop);

struct Foot {
    double metresAway = std::numeric_limits<double>::infinity();
    /// Of the line's length.
    double share = 0;
    /// Where the line runs there, east and north, with a length of 1.
    Point heading;
};

/// The point of a line that is nearest to a place.
Foot footOn(std::span<const Point> line, Point lonLat);

/// The nearest point of a road that is none of a scenario's; with `forCars`, of one that is built for them.
/// Its road is `noRoad` if there is none. It looks at every road, so many places are better given to a
/// RoadFinder.
Spot nearestSpot(const Network& network, Point lonLat, bool forCars);

Point middleOf(const Network& network, RoadId road);

} // namespace wayfront
