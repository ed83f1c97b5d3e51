#pragma once

#include "core/graph/network.h"
#include "maps/osm/extract.h"

namespace wayfront {

/// Gives a network the backdrop and the buildings of its extract. A multipolygon that lacks some of its ways
/// is left out, or drawn as its shore.
void addBackdrop(Network& network, const OsmExtract& extract, Warnings& warnings);

} // namespace wayfront
