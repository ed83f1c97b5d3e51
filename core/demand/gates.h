#pragma once

#include "core/graph/network.h"

namespace wayfront {

/// Where a main road leaves the map, and so where traffic from beyond it comes and goes.
struct Gate {
    VertexId junction = noVertex;
    RoadId road = noRoad;
    /// Vehicles an hour. One is 0 on a one-way road.
    double entering = 0;
    double leaving = 0;
};

/// Vehicles in a peak hour on such a road in one direction, from its class, its speed and its lanes.
double usualFlowOn(const Network& network, Carriageway way);

/// In the order of their junctions.
std::vector<Gate> findGates(const Network& network);

} // namespace wayfront
