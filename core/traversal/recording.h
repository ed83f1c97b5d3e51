#pragma once

#include <wayfront/traversal/traverse.h>

namespace wayfront {

struct Visit {
    VertexId vertex;
    ArcId by;
    Move move;
};

/// A traversal as a list of its visits. The state after any iteration is a prefix of that list.
class TraversalRecording {
public:
    TraversalRecording(const Graph& graph, Traversal traversal, VertexId start);

    Traversal traversal() const { return traversal_; }
    VertexId start() const { return visits_.front().vertex; }
    std::size_t iterations() const { return frontierEnds_.size() - 1; }
    std::span<const Visit> visits() const { return visits_; }

    /// The vertices reached by the end of an iteration, the start included. Iteration 0 is the start alone.
    std::size_t reachedAfter(std::size_t iteration) const;
    /// Empty past the last iteration.
    std::span<const Visit> frontier(std::size_t iteration) const;
    /// The same vertices, in vertex order.
    std::vector<VertexId> sortedFrontier(std::size_t iteration) const;

private:
    Traversal traversal_;
    std::vector<Visit> visits_;
    std::vector<std::size_t> frontierEnds_;
};

} // namespace wayfront
