#pragma once

#include "core/graph/network.h"

// The roads that people take for one. Each group has the number of its first road.

namespace wayfront {

/// Where exactly two roads meet, the first with the lower id.
struct Joint {
    VertexId vertex;
    RoadId first;
    RoadId second;
};

std::vector<Joint> findJoints(const Network& network);

/// A chain is a run of roads with nothing but joints between them.
IdVector<RoadId, std::uint32_t> numberChains(const Network& network);

/// A street is the roads with one name. On a map, so are the unnamed roads of one way or one chain.
IdVector<RoadId, std::uint32_t> numberStreets(const Network& network);

/// A corridor is a street together with the unnamed main roads that carry it on. The unnamed ramps of one
/// interchange are a corridor too.
IdVector<RoadId, std::uint32_t> numberCorridors(const Network& network);

} // namespace wayfront
