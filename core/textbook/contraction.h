#pragma once

#include "core/textbook/best_first.h"

namespace wayfront::textbook {

/// Geisberger's contraction hierarchy, with witness searches. Batches use the customizable kind in
/// core/hierarchy, which has none and so suits any costs, but shows less of the idea.
class ContractionHierarchy {
public:
    /// The vertex with the fewest neighbours left goes first, and of equals the first. If the graph is
    /// `symmetric`, each pair of neighbours is told of once. Events, whose `part` is the rank from 0:
    /// `start`; `take` with the number of neighbours; and for each way from `from` to `vertex` through the
    /// vertex, with its cost and that of the best other way found, `improve` if it needs a shortcut and
    /// otherwise `refuse`.
    ContractionHierarchy(const Graph& graph, const ArcCosts& costs, bool symmetric, const Observer& tell);

    const std::vector<VertexId>& order() const { return order_; }
    std::uint32_t rankOf(VertexId vertex) const { return rank_[vertex]; }
    /// The cheapest arc or shortcut for each pair that has one. A shortcut's road is `noRoad`.
    const Graph& graph() const { return graph_; }
    const ArcCosts& costs() const { return costs_; }
    /// The vertex that a shortcut passes, and `noVertex` for any other arc.
    VertexId middleOf(ArcId arc) const { return middle_[arc]; }

    /// Both sides only climb. The arcs of the events and of the state are those of `graph()`.
    void query(VertexId source, VertexId target, TwoSearches& state, const Observer& tell) const;
    /// The same way without shortcuts.
    std::vector<ArcId> unpack(std::span<const ArcId> arcs) const;

private:
    std::vector<VertexId> order_;
    IdVector<VertexId, std::uint32_t> rank_;
    Graph graph_;
    ArcCosts costs_;
    IdVector<ArcId, VertexId> middle_;
    Graph upward_;
    Graph downward_;
};

} // namespace wayfront::textbook
