#pragma once

#include "core/graph/road_class.h"
#include "maps/messages.h"

#include <functional>

namespace wayfront {

/// The value of a key, or an empty view. Any source of OpenStreetMap tags can stand behind it.
using TagLookup = std::function<std::string_view(const char* key)>;

enum class Travel { bothWays, forward, backward };

/// What a way's tags mean for a car. Forward is the order of the way's nodes.
struct CarRoad {
    RoadClass roadClass = RoadClass::road;
    Travel travel = Travel::bothWays;
    double forwardKmh = 0;
    double backwardKmh = 0;
    std::string name;
    /// Forward, then backward. 0 where the tags do not say.
    std::array<std::uint8_t, 2> lanes{};
};

/// Nothing if cars cannot use the way.
std::optional<CarRoad> carRoadFrom(const TagLookup& tag, bool serviceRoads, Warnings& warnings);

/// A `maxspeed` value in km/h: the lowest, if it lists several. Nothing if it is not understood.
std::optional<double> parseMaxSpeed(std::string_view value, RoadClass roadClass);

double defaultKmh(RoadClass roadClass);

} // namespace wayfront
