#pragma once

#include "core/graph/schedule.h"
#include "maps/messages.h"
#include "maps/profile.h"
#include "maps/roads/tags.h"

namespace wayfront {

/// What a way's tags mean for one traveller.
struct WayRules {
    /// One direction of the way.
    struct Side {
        /// At some hour at least.
        bool open = true;
        bool localOnly = false;
        Schedule shut;
        double kmh = 0;
        /// 0 where the tags do not say.
        std::uint8_t lanes = 0;
    };

    RoadClass roadClass = RoadClass::road;
    std::string name;
    /// In the order of the way's nodes, then against it.
    std::array<Side, 2> sides;
    /// Of a ferry, from end to end. 0 if it is not given.
    double seconds = 0;
    /// If neither side is open: the tag that closes it, or nothing if its class does.
    std::string closedBy;
    /// As in "A3".
    std::string number;
    bool bridge = false;
    bool roundabout = false;
    /// See `Road::level`.
    std::int8_t level = 0;

    bool open() const { return sides[0].open || sides[1].open; }
    bool twoWay() const { return sides[0].open && sides[1].open; }
};

/// How the tags of a file are to be read.
struct TagReading {
    ProfileRules rules;
    /// Motor vehicles use them too.
    bool serviceRoads = false;
    /// The file gives the speeds that are driven, and not limits.
    bool speedsAreDriven = false;
};

/// Nothing if it is no way for anyone to travel along.
std::optional<RoadClass> classOfWay(const TagLookup& tag);

/// From the words of other sources too, such as "arterial".
std::optional<RoadClass> classMeant(std::string_view cell);

/// Its name, or else its road numbers.
std::string nameOfWay(const TagLookup& tag);

WayRules wayRulesFrom(const TagLookup& tag, RoadClass roadClass, const TagReading& reading,
                      Warnings& warnings);

/// Whether release 0.1 had the way. Its junctions and the numbers of its pieces stay as they were then,
/// whoever travels, because users' files name them.
bool wasInFirstRelease(const TagLookup& tag, RoadClass roadClass, bool serviceRoads);

} // namespace wayfront
