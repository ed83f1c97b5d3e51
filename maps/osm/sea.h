#pragma once

#include "core/graph/geometry.h"

namespace wayfront {

/// The sea beside pieces of coastline, which have it on their right. Outer rings run anticlockwise, and
/// islands clockwise. `frame` is the area of which the coast is known in full: a river ends at its edge,
/// while open sea is carried on beyond it.
std::vector<std::vector<Point>> seaBeside(std::span<const std::vector<Point>> coasts, const Box& frame);

} // namespace wayfront
