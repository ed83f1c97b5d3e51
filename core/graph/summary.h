#pragma once

#include "core/graph/graph.h"

#include <optional>

namespace wayfront {

struct NetworkSummary {
    std::size_t vertices = 0;
    std::size_t roads = 0;
    std::size_t arcs = 0;
    std::size_t components = 0;
    std::size_t strongComponents = 0;
    std::size_t largestStrongComponent = 0;
    /// On maps only. A two-way road counts once.
    std::optional<double> lengthMetres;
};

NetworkSummary summarise(const Network& network, const Graph& graph);

} // namespace wayfront
