#pragma once

#include "core/graph/geometry.h"

#include <QString>

#include <optional>

namespace wayfront {

enum class LegendPlace { bottomLeft, topLeft, topRight, bottomRight, outside };

/// Notes and arrows lie in the plane of the drawing, and so stay with what they point at.
struct UserNote {
    QString text;
    Point place;

    bool operator==(const UserNote&) const = default;
};

struct UserArrow {
    Point from;
    Point to;

    bool operator==(const UserArrow&) const = default;
};

/// What a user has put where on an image.
struct Composition {
    LegendPlace legend = LegendPlace::bottomLeft;
    /// Where a part was dragged to, from 0, 0 for the top left of the picture to 1, 1 for the bottom right.
    std::optional<Point> titleAt;
    std::optional<Point> legendAt;
    std::optional<Point> scaleBarAt;
    std::optional<Point> insetAt;
    /// A small map of the whole network, with the picture's area marked on it.
    bool inset = false;
    std::vector<UserNote> notes;
    std::vector<UserArrow> arrows;

    bool operator==(const Composition&) const = default;
};

} // namespace wayfront
