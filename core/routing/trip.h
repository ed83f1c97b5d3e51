#pragma once

#include <wayfront/graph/metric.h>

namespace wayfront {

struct Trip {
    VertexId source = noVertex;
    VertexId target = noVertex;
    /// How many travellers make it.
    std::uint32_t count = 1;
};

struct Route {
    bool found = false;
    /// In ticks of the plan's cost.
    Cost cost = 0;
    std::vector<ArcId> arcs;
    /// The size of the search that found it.
    std::size_t settled = 0;
};

} // namespace wayfront
