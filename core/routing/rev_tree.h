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
            searchWithinLimit(trip, travel, forward, route);
            findLowerBound(trip, travel, route);
        });
    }

private:
    /// The second phase. Landmarks change the order in which labels are settled, but not the labels.
    template <class Travel, class Observer>
    void searchWithinLimit(const Trip& trip, const Travel& travel, Observer& observer, Route& route)
    {
        const ArcCosts& resource = plan_.resources()[0].metric.costs;
        const Cost limit = route.resources[0].limit;
        const auto extend = [&](Link link, CostAndResource label) -> std::optional<CostAndResource> {
            const Cost used = label.resource + resource[link.arc];
            if (!trees_.allows(0, link.neighbour, used, limit))
                return std::nullopt;
            return CostAndResource{travel.after(link.arc, label.cost), used};
        };
        const auto bound =
            boundBy(*plan_.landmarks(), [onward = towards(trip.target, *plan_.landmarks(), travel)](
                                            VertexId vertex, CostAndResource label) {
                const std::optional<Cost> key = onward(vertex, label.cost);
                return key ? std::optional(CostAndResource{*key, label.resource}) : std::nullopt;
            });
        search_.start(trip.source, {travel.origin, 0}, bound);
        search_.settle(trip.target, extend, bound, observer);
        search_.pathTo(plan_.searchGraph(), trip.target, route.arcs);
        route.cost = search_.valueAt(trip.target).cost - travel.origin;
        route.settled += search_.settledCount();
        trees_.accept(route);
    }

    /// The cheapest route over the arcs that some route within the limit might use, whatever it uses itself.
    template <class Travel>
    void findLowerBound(const Trip& trip, const Travel& travel, Route& route)
    {
        const RoutingPlan::Resource& resource = plan_.resources()[0];
        VertexId tail = noVertex;
        Cost leastBefore = 0;
        const auto extend = [&](Link link, Cost cost) {
            if (const VertexId from = plan_.searchGraph().arc(link.arc).tail;
                std::exchange(tail, from) != from)
                leastBefore = resource.landmarks->lowerBound(trip.source, tail);
            const bool usable = trees_.allows(
                0, link.neighbour, leastBefore + resource.metric.costs[link.arc], route.resources[0].limit);
            return usable ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
        };
        const auto bound = towards(trip.target, *plan_.landmarks(), travel);
        relaxed_.start(trip.source, travel.origin, bound);
        relaxed_.settle(trip.target, extend, bound);
        route.lowerBound = relaxed_.valueAt(trip.target) - travel.origin;
        route.settled += relaxed_.settledCount();
    }

    const RoutingPlan& plan_;
    ResourceTrees trees_;
    BasicSearch<CostAndResource> search_;
    Search relaxed_;
};

} // namespace wayfront
