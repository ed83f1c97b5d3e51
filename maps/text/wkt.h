#pragma once

#include "core/graph/geometry.h"

#include <string_view>

namespace wayfront {

/// From well-known text. Empty unless it is a LINESTRING of two points or more, or a MULTILINESTRING of one.
std::vector<Point> parseLineString(std::string_view wkt);

} // namespace wayfront
