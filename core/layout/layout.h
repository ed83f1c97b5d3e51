#pragma once

#include "core/graph/network.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// Positions for a network that has none, in which a typical edge is about 1 long. Always the same for the
/// same network. Edges are drawn equal, except in large sparse graphs, whose costs are taken for distances
/// so that a road network comes out in its true shape.
IdVector<VertexId, Point> layOut(const Network& network, const Task& task = {});

} // namespace wayfront
