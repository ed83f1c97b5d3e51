#pragma once

#include "core/graph/geometry.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// For each pivot, its distance to every vertex. The first pivot is vertex 0.
using PivotDistances = std::vector<std::vector<float>>;

/// Classical scaling from a few pivots (Brandes and Pich): right in the large, and crowded in the small.
std::vector<Point> pivotScaling(PivotDistances distances, const Task& task);

} // namespace wayfront
