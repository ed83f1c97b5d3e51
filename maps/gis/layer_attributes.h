#pragma once

#include "core/graph/network.h"
#include "maps/gis/features.h"
#include "maps/gis/road_fields.h"

namespace wayfront {

/// The line that a road is a piece of.
struct RoadSource {
    std::uint32_t row = 0;
    /// The road is one-way against its line, and so was turned round.
    bool flipped = false;
};

/// Makes the layer's other numbers attributes of a map that has its lengths already.
void addLayerAttributes(Network& network, const Features& features, const RoadFields& fields,
                        const IdVector<RoadId, RoadSource>& sources, const ReadContext& context);

} // namespace wayfront
