#pragma once

#include "core/graph/geometry.h"

#include <wayfront/support/task.h>

#include <optional>

namespace wayfront {

// Where lines in longitude and latitude meet, and where they only nearly do.

/// The different places among the points of some lines. Those within about a millimetre are one.
struct Nodes {
    explicit Nodes(const Polylines& lines);

    /// For each of `lines.points()`.
    std::vector<std::uint32_t> ofPoint;
    /// How many segments end at each.
    std::vector<std::uint32_t> degrees;
};

struct Repair {
    Polylines lines;
    std::size_t changes = 0;
};

/// Gives two lines a shared point wherever they cross or touch without one, unless either is `raised`.
/// Nothing if the lines lie so thick that it would take too long.
std::optional<Repair> joinCrossings(const Polylines& lines, const std::vector<bool>& raised,
                                    const Task& task);
/// Moves ends onto other ends within reach, and then loose ends onto other lines. Nothing, likewise.
std::optional<Repair> snapEnds(Polylines lines, double metres, const Task& task);

} // namespace wayfront
