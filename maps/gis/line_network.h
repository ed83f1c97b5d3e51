#pragma once

#include "core/graph/network.h"
#include "maps/gis/features.h"

namespace wayfront {

/// The map that a layer of lines makes. They are cut wherever they share a point.
Network networkOfLines(Features features, const ReadContext& context);

} // namespace wayfront
