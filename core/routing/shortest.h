#pragma once

#include "core/routing/hierarchy_guide.h"
#include "core/routing/plan.h"
#include "core/routing/terminal_search.h"

namespace wayfront {

/// Dijkstra's algorithm, and with landmarks ALT, at free flow or at a time of day. Where the plan has a
/// guide, it is A* with the bounds of that.
class ShortestSolver {
public:
    ShortestSolver(const RoutingPlan& plan, const Landmarks* landmarks)
        : plan_(plan), landmarks_(landmarks), search_(plan.searchGraph().outgoing())
    {
        if (plan.guide())
            guide_.emplace(*plan.guide());
    }

    /// Of the trip that is being solved.
    const TripEnds& ends() const { return ends_; }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& observer, const SearchObserver& /*backward*/ = {})
    {
        plan_.streets().findEnds(trip.from(), trip.to(), ends_);
        plan_.withTravel(trip, [&](const auto& travel) {
            const auto keyOf = [&](Cost cost) { return travel.reading(cost); };
            if (guide_) {
                guide_->aimAt(ends_);
                search(travel, guide_->towards(travel), keyOf, observer, route);
                route.settled += guide_->settledCount();
                return;
            }
            if (!landmarks_) {
                search(travel, NoBound{}, [](Cost cost) { return cost; }, observer, route);
                return;
            }
            const auto bound = [&, onward = towards(ends_, plan_.streets(), *landmarks_, travel)](
                                   VertexId vertex, Cost cost) {
                return plan_.deadEnds().mayLieBetween(vertex, ends_) ? onward(vertex, cost) : std::nullopt;
            };
            search(travel, boundBy(*landmarks_, plan_.streets(), bound), keyOf, observer, route);
        });
    }

private:
    template <class Travel, class Bound, class KeyOf, class Observer>
    void search(const Travel& travel, Bound bound, KeyOf keyOf, Observer& observer, Route& route)
    {
        startAt(search_, ends_.starts, travel.origin, covering(travel), bound);
        if (const auto arrival = settleGoals(search_, ends_.goals, ends_.direct, travel.origin,
                                             covering(travel), keyOf, following(travel), bound, observer)) {
            route.status = RouteStatus::found;
            route.cost = route.lowerBound = arrival->value - travel.origin;
            readRoute(search_, plan_.searchGraph(), ends_.starts, *arrival, travel.origin, covering(travel),
                      route.arcs);
        }
        route.settled = search_.settledCount();
    }

    const RoutingPlan& plan_;
    const Landmarks* landmarks_;
    std::optional<HierarchyGuide> guide_;
    Search search_;
    TripEnds ends_;
};

} // namespace wayfront
