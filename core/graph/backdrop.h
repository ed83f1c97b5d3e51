#pragma once

#include "core/graph/geometry.h"

#include <array>
#include <string>

namespace wayfront {

/// What covers an area, in the order of drawing.
enum class Ground : std::uint8_t { farmland, housing, business, green, wood, sea, water, building };
inline constexpr std::size_t groundCount = 8;

/// What runs along a line. A `shore` is the edge of the sea, or of water that the file holds only in part.
/// Lanes and paths are the ways that the network leaves out, as its traveller cannot use them.
enum class LineKind : std::uint8_t { stream, river, shore, railway, railwayBridge, lane, path };
inline constexpr std::size_t lineKindCount = 7;

/// From the greatest down.
enum class NameKind : std::uint8_t { city, town, district, station, water, neighbourhood, lane, park };

struct PlaceName {
    std::string text;
    NameKind kind = NameKind::town;
    /// One point, or the course of a river or a lane.
    std::vector<Point> place;
    /// The side of a square that is as large as the area. 0 if the file has only a point or a line for it.
    double metresAcross = 0;
};

/// What lies around the roads of a map, in longitude and latitude.
struct Backdrop {
    /// Outer rings run anticlockwise, and holes clockwise.
    std::array<Polylines, groundCount> areas;
    std::array<Polylines, lineKindCount> lines;
    std::vector<PlaceName> names;
    /// It was sketched and not surveyed, which every picture of it must say.
    bool schematic = false;

    Polylines& of(Ground ground) { return areas[static_cast<std::size_t>(ground)]; }
    const Polylines& of(Ground ground) const { return areas[static_cast<std::size_t>(ground)]; }
    Polylines& of(LineKind kind) { return lines[static_cast<std::size_t>(kind)]; }
    const Polylines& of(LineKind kind) const { return lines[static_cast<std::size_t>(kind)]; }
};

} // namespace wayfront
