#pragma once

#include "core/graph/geometry.h"
#include "core/graph/graph.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// Nested dissection of a map by Inertial Flow (Schild and Sommer). It cuts as few arcs as it can to part the
/// map in two, and then does the same to each part. Returns a tier for each of the `roadCount` roads: 0 if it
/// is in no cut, and the higher the earlier its cut was made.
IdVector<RoadId, std::uint8_t> dissect(const Graph& graph, std::size_t roadCount,
                                       std::span<const Point> positions, const Task& task = {});

} // namespace wayfront
