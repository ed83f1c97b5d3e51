#pragma once

#include "core/routing/plan.h"
#include "core/routing/search.h"

namespace wayfront {

/// Dijkstra's algorithm, and with landmarks ALT, at free flow or at a time of day.
class ShortestSolver {
public:
    ShortestSolver(const RoutingPlan& plan, const Landmarks* landmarks)
        : plan_(plan), landmarks_(landmarks), search_(plan.searchGraph().outgoing())
    {
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& observer, const SearchObserver& /*backward*/ = {})
    {
        plan_.withTravel(trip, [&](const auto& travel) {
            if (!landmarks_) {
                search(trip, travel, NoBound{}, observer, route);
                return;
            }
            const auto bound = [&, onward = towards(trip.target, *landmarks_, travel)](VertexId vertex,
                                                                                       Cost cost) {
                return plan_.deadEnds().mayLieBetween(vertex, trip.source, trip.target) ? onward(vertex, cost)
                                                                                        : std::nullopt;
            };
            search(trip, travel, boundBy(*landmarks_, bound), observer, route);
        });
    }

private:
    template <class Travel, class Bound, class Observer>
    void search(const Trip& trip, const Travel& travel, Bound bound, Observer& observer, Route& route)
    {
        search_.start(trip.source, travel.origin, bound);
        if (search_.settle(trip.target, following(travel), bound, observer)) {
            route.status = RouteStatus::found;
            route.cost = route.lowerBound = search_.valueAt(trip.target) - travel.origin;
            search_.pathTo(plan_.searchGraph(), trip.target, route.arcs);
        }
        route.settled = search_.settledCount();
    }

    const RoutingPlan& plan_;
    const Landmarks* landmarks_;
    Search search_;
};

} // namespace wayfront
