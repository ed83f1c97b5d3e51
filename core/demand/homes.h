#pragma once

#include "core/graph/network.h"
#include "core/graph/search_graph.h"

namespace wayfront {

/// Where trips begin and end: a building, or a short piece of a street whose buildings are not mapped.
struct Home {
    /// Longitude and latitude.
    Point place;
    /// The nearer end of its street.
    VertexId junction = noVertex;
    Point junctionPlace;
    /// Those that begin here in a peak hour. As many end here.
    double trips = 0;
    /// Whether its junction can reach most of the map, and be reached from there.
    bool connected = false;
};

/// The homes of a map. None has its junction on a motorway or a ramp.
std::vector<Home> findHomes(const Network& network, const SearchGraph& streets);

/// Whether `findHomes` could find any.
bool hasStreets(const Network& network);

} // namespace wayfront
