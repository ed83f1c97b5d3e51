#pragma once

#include "core/graph/graph.h"

namespace wayfront {

struct Components {
    IdVector<VertexId, std::uint32_t> of;
    std::vector<std::uint32_t> sizes;

    std::size_t count() const { return sizes.size(); }
    /// The vertices of the largest component, in order. Among equals, the one with the first vertex wins.
    std::vector<VertexId> largest() const;
};

/// Components when the direction of arcs is ignored, numbered by their first vertices.
Components weakComponents(const Graph& graph);

/// Components in which every vertex reaches every other, numbered so that no arc leads to a lower one.
Components strongComponents(const Graph& graph);

/// Pass the incoming arcs for the vertices that can reach `start`.
IdVector<VertexId, bool> reachedFrom(const Adjacency& arcs, std::vector<VertexId> starts);
inline IdVector<VertexId, bool> reachedFrom(const Adjacency& arcs, VertexId start)
{
    return reachedFrom(arcs, std::vector{start});
}

} // namespace wayfront
