#pragma once

#include "core/routing/resource_trees.h"

#include <utility>

namespace wayfront {

/// Soldatenko's RevTree. It keeps one label for each vertex, so it finds a route within the limit whenever
/// there is one, but not always the best.
class RevTreeSolver {
public:
    RevTreeSolver(const RoutingPlan& plan, const Limits& limits)
        : plan_(plan), trees_(plan, limits), search_(plan.searchGraph().outgoing()),
          relaxed_(plan.searchGraph().outgoing())
    {
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& forward, Observer&& backward)
    {
        if (!trees_.grow(trip, route, backward))
            return;
        plan_.withTravel(trip, [&](const auto& travel) {
            searchWithinLimit(travel, forward, route);
            findLowerBound(travel, route);
        });
    }

private:
    /// The second phase. Landmarks change the order in which labels are settled, but not the labels.
    template <class Travel, class Observer>
    void searchWithinLimit(const Travel& travel, Observer& observer, Route& route)
    {
        const TripEnds& ends = trees_.ends();
        const Metric& resource = plan_.resources()[0].metric;
        const Cost limit = route.resources[0].limit;
        const auto extend = [&](Link link, CostAndResource label) -> std::optional<CostAndResource> {
            const Cost used = label.resource + resource.costs[link.arc];
            if (!trees_.allows(0, link.neighbour, used, limit))
                return std::nullopt;
            return CostAndResource{travel.after(link.arc, label.cost), used};
        };
        const auto cover = [&](const Piece& piece, CostAndResource label) {
            const Cost used = label.resource + piece.costIn(resource);
            return used <= limit ? std::optional(CostAndResource{travel.after(piece, label.cost), used})
                                 : std::nullopt;
        };
        const auto bound =
            boundBy(*plan_.landmarks(), plan_.streets(),
                    [onward = towards(ends, plan_.streets(), *plan_.landmarks(), travel)](
                        VertexId vertex, CostAndResource label) {
                        const std::optional<Cost> key = onward(vertex, label.cost);
                        return key ? std::optional(CostAndResource{*key, label.resource}) : std::nullopt;
                    });
        const auto keyOf = [&](CostAndResource label) {
            return CostAndResource{travel.reading(label.cost), label.resource};
        };

        // A start that cannot keep the limit must not take the one label of its vertex.
        starts_.clear();
        std::ranges::copy_if(ends.starts, std::back_inserter(starts_), [&](const Terminal& start) {
            return trees_.allows(0, start.vertex, start.piece.costIn(resource), limit);
        });
        const CostAndResource origin{travel.origin, 0};
        startAt(search_, starts_, origin, cover, bound);
        const auto arrival =
            *settleGoals(search_, ends.goals, ends.direct, origin, cover, keyOf, extend, bound, observer);
        readRoute(search_, plan_.searchGraph(), starts_, arrival, origin, cover, route.arcs);
        route.status = RouteStatus::found;
        route.cost = arrival.value.cost - travel.origin;
        route.resources[0].used = arrival.value.resource;
        route.settled += search_.settledCount();
    }

    /// The cheapest route over the arcs that some route within the limit might use, whatever it uses itself.
    template <class Travel>
    void findLowerBound(const Travel& travel, Route& route)
    {
        const RoutingPlan::Resource& resource = plan_.resources()[0];
        VertexId tail = noVertex;
        Cost leastBefore = 0;
        const auto extend = [&](Link link, Cost cost) {
            if (const VertexId from = plan_.searchGraph().arc(link.arc).tail;
                std::exchange(tail, from) != from)
                leastBefore = trees_.leastUpTo(0, tail);
            const bool usable = trees_.allows(
                0, link.neighbour, leastBefore + resource.metric.costs[link.arc], route.resources[0].limit);
            return usable ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
        };
        const TripEnds& ends = trees_.ends();
        const auto bound = towards(ends, plan_.streets(), *plan_.landmarks(), travel);
        startAt(relaxed_, starts_, travel.origin, covering(travel), bound);
        route.lowerBound = settleGoals(
                               relaxed_, ends.goals, ends.direct, travel.origin, covering(travel),
                               [&](Cost cost) { return travel.reading(cost); }, extend, bound)
                               ->value -
                           travel.origin;
        route.settled += relaxed_.settledCount();
    }

    const RoutingPlan& plan_;
    ResourceTrees trees_;
    BasicSearch<CostAndResource> search_;
    Search relaxed_;
    std::vector<Terminal> starts_;
};

} // namespace wayfront
