#pragma once

#include "core/graph/road_class.h"
#include "maps/messages.h"
#include "maps/roads/tags.h"

namespace wayfront {

/// A `maxspeed` value in km/h: the lowest, if it lists several. Nothing if it is not understood.
std::optional<double> parseMaxSpeed(std::string_view value, RoadClass roadClass);

/// The limit that is assumed where no tag gives one.
double defaultKmh(RoadClass roadClass);

/// Forward, then backward: the limit that is signed, or else implied by the kind of road, or else assumed.
std::array<double, 2> speedLimitsOf(const TagLookup& tag, RoadClass roadClass, Warnings& warnings);

} // namespace wayfront
