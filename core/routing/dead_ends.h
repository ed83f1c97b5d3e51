#pragma once

#include "core/graph/graph.h"

namespace wayfront {

/// The trees that hang off a graph by one vertex. A route enters one only to begin or end there, and they
/// hold about a third of the junctions of a road network.
class DeadEnds {
public:
    /// Knows of none.
    DeadEnds() = default;
    explicit DeadEnds(const Graph& graph);

    /// False only if no simple path between the two can pass the vertex.
    bool mayLieBetween(VertexId vertex, VertexId source, VertexId target) const
    {
        const VertexId tree = treeOf_.empty() ? noVertex : treeOf_[vertex];
        return tree == noVertex || tree == treeOf_[source] || tree == treeOf_[target];
    }

private:
    /// A tree goes by its top vertex.
    IdVector<VertexId, VertexId> treeOf_;
};

} // namespace wayfront
