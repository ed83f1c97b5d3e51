#pragma once

#include "maps/osm/extract.h"

// The public services of a map: its facilities and its bus routes.

namespace wayfront {

std::optional<FacilityKind> facilityKindOf(const TagLookup& tag);

/// One that is mapped twice, as a point and as its grounds, is listed once.
std::vector<Facility> facilitiesOf(const OsmExtract& extract);

/// A route is followed along the network's roads, and broken where it leaves them or its ways do not meet.
std::vector<BusRoute> busRoutesOf(const OsmExtract& extract, const Network& network);

} // namespace wayfront
