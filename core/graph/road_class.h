#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace wayfront {

/// OpenStreetMap's `highway` values, from the greatest down, and ferries. Edges of a plain graph have `none`.
enum class RoadClass : std::uint8_t {
    motorway,
    motorwayLink,
    trunk,
    trunkLink,
    primary,
    primaryLink,
    secondary,
    secondaryLink,
    tertiary,
    tertiaryLink,
    unclassified,
    residential,
    livingStreet,
    road,
    service,
    busway,
    track,
    cycleway,
    path,
    pedestrian,
    footway,
    steps,
    ferry,
    none
};

inline constexpr std::array<std::string_view, 24> roadClassNames{
    "motorway",      "motorway_link",  "trunk",    "trunk_link",    "primary",      "primary_link",
    "secondary",     "secondary_link", "tertiary", "tertiary_link", "unclassified", "residential",
    "living_street", "road",           "service",  "busway",        "track",        "cycleway",
    "path",          "pedestrian",     "footway",  "steps",         "ferry",        ""};

constexpr std::string_view nameOf(RoadClass roadClass)
{
    return roadClassNames[static_cast<std::size_t>(roadClass)];
}

constexpr std::optional<RoadClass> roadClassNamed(std::string_view name)
{
    for (std::size_t index = 0; index < static_cast<std::size_t>(RoadClass::none); ++index) {
        if (roadClassNames[index] == name)
            return static_cast<RoadClass>(index);
    }
    return std::nullopt;
}

/// Whether it is built for ordinary motor traffic.
constexpr bool isForCars(RoadClass roadClass)
{
    return roadClass <= RoadClass::service;
}

constexpr bool isPath(RoadClass roadClass)
{
    return roadClass >= RoadClass::track && roadClass <= RoadClass::steps;
}

constexpr bool isLink(RoadClass roadClass)
{
    return nameOf(roadClass).ends_with("_link");
}

/// The coarser grouping that map styles and day profiles use. A link goes with the road it serves.
enum class RoadRank : std::uint8_t { motorway, primary, secondary, tertiary, local };

inline constexpr std::size_t roadRankCount = 5;

constexpr RoadRank rankOf(RoadClass roadClass)
{
    if (roadClass <= RoadClass::trunkLink)
        return RoadRank::motorway;
    if (roadClass <= RoadClass::primaryLink)
        return RoadRank::primary;
    if (roadClass <= RoadClass::secondaryLink)
        return RoadRank::secondary;
    return roadClass <= RoadClass::tertiaryLink ? RoadRank::tertiary : RoadRank::local;
}

} // namespace wayfront
