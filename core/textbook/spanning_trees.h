#pragma once

#include "core/textbook/best_first.h"

// Both algorithms take a graph that has two arcs for every edge, of the same cost. Costs may be negative.

namespace wayfront::textbook {

/// With `everyVertex` it then starts again from the first vertex that is left, which gives a forest. Events:
/// `start` for each root; `take` with the edge that joins the tree; and for each edge of that vertex
/// `improve` or `refuse` with its weight and the key before it, or `skip` if both of its ends are in the
/// tree.
void growPrimTree(const Graph& graph, const ArcCosts& costs, VertexId source, bool everyVertex, Labels& state,
                  const Observer& tell);

struct Kruskal {
    /// One arc of each edge, by weight and then by its ends. The first `tried` have been looked at.
    std::vector<ArcId> edges;
    std::size_t tried = 0;
    std::vector<ArcId> tree;
    /// The union-find forest, in which a root is its own parent. The smaller set goes beneath the larger, and
    /// of equals the one with the later root. Paths are not compressed, so the table changes only at a union.
    IdVector<VertexId, VertexId> parent;
    IdVector<VertexId, std::uint32_t> size;

    VertexId rootOf(VertexId vertex) const;
};

/// Events: for each edge, with its weight, `improve` if it joins two sets and otherwise `refuse`.
void growKruskalForest(const Graph& graph, const ArcCosts& costs, Kruskal& state, const Observer& tell);

} // namespace wayfront::textbook
