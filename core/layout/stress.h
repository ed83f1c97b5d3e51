#pragma once

#include "core/graph/geometry.h"
#include "core/graph/metric.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// The arc length that is drawn 1 long.
inline constexpr Cost layoutTicksPerEdge = 1000;

/// Draws a connected, symmetric graph so that distances on the page follow distances in the graph.
///
/// Stress is lowered by stochastic gradient descent (Zheng, Pawar and Goodman): over all pairs in a small
/// graph, and over near neighbours and a few pivots in a large one (Ortmann, Klimenta and Brandes).
std::vector<Point> minimiseStress(const Graph& graph, const ArcCosts& lengths, const Task& task);

} // namespace wayfront
