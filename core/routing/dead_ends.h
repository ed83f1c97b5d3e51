#pragma once

#include "core/graph/graph.h"
#include "core/graph/search_graph.h"

namespace wayfront {

/// The trees that hang off a graph by one vertex. A route enters one only to begin or end there, and they
/// hold about a third of the junctions of a road network.
class DeadEnds {
public:
    /// Knows of none.
    DeadEnds() = default;
    explicit DeadEnds(const Graph& graph);

    /// False only if no simple path between the ends can pass the vertex.
    bool mayLieBetween(VertexId vertex, const TripEnds& ends) const
    {
        const VertexId tree = treeOf_.empty() ? noVertex : treeOf_[vertex];
        const auto within = [&](const Terminal& terminal) { return treeOf_[terminal.vertex] == tree; };
        return tree == noVertex || std::ranges::any_of(ends.starts, within) ||
               std::ranges::any_of(ends.goals, within);
    }

private:
    /// A tree goes by its top vertex.
    IdVector<VertexId, VertexId> treeOf_;
};

} // namespace wayfront
