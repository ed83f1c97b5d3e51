#pragma once

#include "core/graph/geometry.h"
#include "core/support/random.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// A place that sends trips, draws them, or both.
struct Mass {
    /// In a plane of metres.
    Point place;
    double origins = 0;
    double destinations = 0;
    /// The distance over which its pull falls to about a third. Of two places, the greater counts.
    double reach = 3000;
};

/// A gravity model: each mass sends its share of `count` trips, and they choose among the others by
/// destinations × exp(-distance / reach). Returns places in `masses`, and none if no mass sends or none
/// draws.
std::vector<std::pair<std::size_t, std::size_t>>
drawByGravity(std::span<const Mass> masses, std::size_t count, Random& random, const Task& task = {});

} // namespace wayfront
