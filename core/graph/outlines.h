#pragma once

#include "core/graph/geometry.h"

namespace wayfront {

/// In the plane of its points.
double lengthAlong(std::span<const Point> line);

/// A point well inside an area, for its name. The rings are filled by the even-odd rule.
Point pointInside(std::span<const std::vector<Point>> rings);

/// The part of a closed ring that lies in a box, by Sutherland and Hodgman's method. Empty if there is none.
std::vector<Point> clippedRing(std::span<const Point> ring, const Box& box);

} // namespace wayfront
