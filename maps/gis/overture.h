#pragma once

#include "maps/gis/features.h"

namespace wayfront {

/// Whether the lines are segments of Overture Maps.
bool isOverture(const Records& fields);

/// Overture nests names, limits and restrictions in JSON. This adds them as OpenStreetMap's tags.
void addOvertureTags(Features& features, const ReadContext& context);

} // namespace wayfront
