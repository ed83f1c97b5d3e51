#pragma once

#include "core/hierarchy/hierarchy.h"
#include "core/support/prefetch.h"

namespace wayfront {

/// The exact cost from any vertex to a target, worked out only for the vertices that are asked about and
/// their ancestors. These are the CH-potentials of Strasser and Zeitz, the tightest bounds that A* can have.
class Potentials {
public:
    explicit Potentials(const Hierarchy& hierarchy);

    void aimAt(std::span<const PathEnd> targets);

    /// `infiniteCost` if there is no path.
    Cost from(VertexId vertex)
    {
        const Rank rank = order_.rankOf(vertex);
        return costs_[rank] == unknown ? findFrom(rank) : costs_[rank];
    }

    void prefetch(VertexId vertex) const
    {
        const Rank rank = order_.rankOf(vertex);
        wayfront::prefetch(&costs_[rank]);
        wayfront::prefetch(&graph_.starts[2 * rank]);
    }

    /// The vertices whose costs have been worked out for this target.
    std::size_t knownCount() const { return known_.size(); }

private:
    using Rank = ContractionOrder::Rank;
    static constexpr Cost unknown = -1;

    /// Adds a vertex to `known_`, with its ancestors that are not there yet.
    void meet(Rank rank);
    /// Those of `known_` from a place on, where each comes before its ancestors.
    void finish(std::size_t first);
    Cost findFrom(Rank rank);

    const ContractionOrder& order_;
    const ShortcutGraph& graph_;
    LargeVector<Cost> costs_;
    std::vector<Rank> known_;
};

} // namespace wayfront
