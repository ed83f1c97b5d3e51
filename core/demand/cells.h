#pragma once

#include "core/graph/geometry.h"

#include <utility>

namespace wayfront {

/// A square of a grid, by its column and its row.
using GridCell = std::pair<int, int>;

inline GridCell cellOf(Point metres, double width)
{
    return {static_cast<int>(std::floor(metres.x / width)), static_cast<int>(std::floor(metres.y / width))};
}

} // namespace wayfront
