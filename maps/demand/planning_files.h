#pragma once

#include "maps/demand/shapes.h"
#include "maps/geo/area_index.h"

// The layers that a planner brings to a scenario. Both readers throw as `readShapes` does.

namespace wayfront {

/// All the polygons of a layer.
Rings readArea(DemandFile file, const Network& network, const ReadContext& context);

/// Points, or the middles of polygons, with the names that they have. Those far off the map are left out,
/// with a warning.
std::vector<Facility> readFacilities(DemandFile file, const Network& network, const ReadContext& context);

} // namespace wayfront
