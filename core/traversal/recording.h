#pragma once

#include "core/traversal/traverse.h"

namespace wayfront {

struct Visit {
    VertexId vertex;
    ArcId by;
    Move move;
};

/// A traversal as a list of its visits. The state after any iteration is a prefix of that list. An algebraic
/// traversal lists each frontier by number, as its sweep works the values out.
class TraversalRecording {
public:
    static constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();

    TraversalRecording(const Graph& graph, TraversalRules rules, VertexId start);

    const TraversalRules& rules() const { return rules_; }
    Traversal traversal() const { return rules_.traversal; }
    VertexId start() const { return visits_.front().vertex; }
    std::size_t iterations() const { return frontierEnds_.size() - 1; }
    /// How often it started: 1, unless it was to find all components.
    std::size_t components() const;
    std::span<const Visit> visits() const { return visits_; }
    /// A vertex's place among the visits, or `never`.
    std::uint32_t placeOf(VertexId vertex) const { return places_[vertex]; }
    std::size_t iterationOfPlace(std::size_t place) const;

    /// The vertices reached by the end of an iteration, the start included. Iteration 0 is the start alone.
    std::size_t reachedAfter(std::size_t iteration) const;
    std::size_t reachedBefore(std::size_t iteration) const
    {
        return iteration == 0 ? 0 : reachedAfter(iteration - 1);
    }
    /// Empty past the last iteration.
    std::span<const Visit> frontier(std::size_t iteration) const;
    /// The same vertices, by number.
    std::vector<VertexId> sortedFrontier(std::size_t iteration) const;

private:
    TraversalRules rules_;
    std::vector<Visit> visits_;
    IdVector<VertexId, std::uint32_t> places_;
    std::vector<std::size_t> frontierEnds_;
};

} // namespace wayfront
