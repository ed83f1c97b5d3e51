#pragma once

#include "core/graph/graph.h"

namespace wayfront {

/// What a network would fall apart without, when directions are ignored.
struct WeakPoints {
    struct Bridge {
        RoadId road;
        /// The vertices on its smaller side.
        std::size_t cutOff;
    };
    struct Articulation {
        VertexId vertex;
        /// The vertices outside the largest piece that would remain.
        std::size_t cutOff;
    };

    /// Both lists begin with what cuts off most.
    std::vector<Bridge> bridges;
    std::vector<Articulation> articulations;
};

/// A road with a twin is no bridge. But off a map, an arc and its opposite count as one edge.
WeakPoints findWeakPoints(const Network& network, const Graph& graph);

} // namespace wayfront
