#pragma once

#include "core/graph/network.h"

#include <wayfront/support/task.h>

namespace wayfront {

enum class Arrangement {
    /// That of `layOut`.
    automatic,
    /// Clockwise from the top, in vertex order.
    circle,
    /// A column for each frontier of BFS from the first vertex, whatever the directions.
    layers
};

/// Positions in which neighbours in the pattern are about 1 apart.
IdVector<VertexId, Point> arrange(const Network& network, Arrangement arrangement, const Task& task = {});

} // namespace wayfront
