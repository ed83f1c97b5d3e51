#pragma once

#include "core/graph/network.h"
#include "maps/osm/extract.h"

namespace wayfront {

/// Water, parks and railways. An area that the extract holds only in part is left out, or drawn as its shore.
Backdrop backdropOf(const OsmExtract& extract);

std::vector<Building> buildingsOf(const OsmExtract& extract);

} // namespace wayfront
