#pragma once

#include "core/graph/search_graph.h"
#include "core/hierarchy/potentials.h"

#include <optional>

namespace wayfront {

/// Leads a search towards its target as landmarks do, but by the exact costs of a Hierarchy.
class HierarchyGuide {
public:
    /// The rule that turns a search into A*.
    template <class Travel>
    struct Towards {
        HierarchyGuide& guide;
        const Travel& travel;

        void prefetch(VertexId vertex) const { guide.potentials_.prefetch(vertex); }
        std::optional<Cost> operator()(VertexId vertex, Cost cost) const
        {
            const Cost rest = guide.restFrom(vertex);
            return rest < infiniteCost ? std::optional(travel.reading(cost) + rest) : std::nullopt;
        }
    };

    explicit HierarchyGuide(const Hierarchy& hierarchy) : potentials_(hierarchy) {}

    /// With the `metric` of the hierarchy, the last piece of a route counts too.
    void aimAt(const TripEnds& ends, const Metric* metric = nullptr)
    {
        targets_.clear();
        for (const Terminal& goal : ends.goals)
            targets_.push_back({goal.vertex, metric ? goal.piece.costIn(*metric) : 0});
        potentials_.aimAt(targets_);
    }

    /// `infiniteCost` if no way leads from the vertex to the target.
    Cost restFrom(VertexId vertex) { return potentials_.from(vertex); }
    template <class Travel>
    Towards<Travel> towards(const Travel& travel)
    {
        return {*this, travel};
    }
    /// The vertices that the guide itself had to settle for this target.
    std::size_t settledCount() const { return potentials_.knownCount(); }

private:
    Potentials potentials_;
    std::vector<PathEnd> targets_;
};

} // namespace wayfront
