#pragma once

#include "maps/geo/area_index.h"

namespace wayfront {

/// The area round a point of a map that main roads enclose: those of `lowestMain` and above. Where they leave
/// it open, railways and rivers bound it too, and in the end the edge of the map or a distance of 3 km.
Rings enclosureAround(const Network& network, Point lonLat, RoadRank lowestMain);

} // namespace wayfront
