#pragma once

#include "core/graph/network.h"
#include "core/support/random.h"

namespace wayfront {

/// The kinds of graph on which an algorithm is practised by hand.
enum class Practice {
    edges,
    weightedEdges,
    arcs,
    acyclicArcs,
    weightedArcs,
    /// Some weights are negative, but no cycle is.
    negativeArcs,
    /// Most arcs run from left to right, and the flow needs several augmenting paths.
    capacities,
    /// Each arc has a "cost" and burns "fuel".
    resources
};

inline constexpr std::size_t fewestPracticeVertices = 4;
inline constexpr std::size_t mostPracticeVertices = 12;

/// A connected graph whose edges do not cross, with capitals for labels. The first vertex lies at the left
/// and the last at the right, and unless the graph is acyclic the first reaches all the others.
Network practiceGraph(Practice kind, std::size_t vertices, Random& random);

} // namespace wayfront
