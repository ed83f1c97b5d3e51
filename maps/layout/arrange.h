#pragma once

#include "core/graph/network.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// Where the vertices of a network without coordinates are drawn. Always the same for the same network. A
/// small acyclic digraph is in layers, and no vertices of a small graph overlap.
IdVector<VertexId, Point> automaticPositions(const Network& network, const Task& task = {});

enum class Arrangement {
    automatic,
    /// Clockwise from the top, in vertex order.
    circle,
    /// Arcs run from left to right, or downwards if that suits the labels better.
    layers
};

IdVector<VertexId, Point> arrange(const Network& network, Arrangement arrangement, const Task& task = {});

} // namespace wayfront
