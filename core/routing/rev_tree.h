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
        if (plan.guide())
            guide_.emplace(*plan.guide());
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& forward, Observer&& backward)
    {
        if (trees_.grow(trip, route, backward)) {
            plan_.withTravel(trip, [&](const auto& travel) {
                const auto search = [&](const auto& onward) {
                    searchWithinLimit(travel, onward, forward, route);
                    findLowerBound(travel, onward, route);
                };
                if (!guide_) {
                    search(towards(trees_.ends(), plan_.streets(), *plan_.landmarks(), travel));
                    return;
                }
                guide_->aimAt(trees_.ends());
                search(guide_->towards(travel));
                route.settled += guide_->settledCount();
            });
        }
        route.settled += trees_.settledByGuide();
    }

private:
    /// Makes a rule that bounds costs serve for labels that have a resource too.
    template <class Onward>
    struct BoundOnCost {
        const Onward& onward;

        void prefetch(VertexId vertex) const { onward.prefetch(vertex); }
        std::optional<CostAndResource> operator()(VertexId vertex, CostAndResource label) const
        {
            const std::optional<Cost> key = onward(vertex, label.cost);
            return key ? std::optional(CostAndResource{*key, label.resource}) : std::nullopt;
        }
    };

    /// The second phase. Bounds change the order in which labels are settled, but not the labels.
    template <class Travel, class Onward, class Observer>
    void searchWithinLimit(const Travel& travel, const Onward& onward, Observer& observer, Route& route)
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
        const BoundOnCost<Onward> bound{onward};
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
    template <class Travel, class Onward>
    void findLowerBound(const Travel& travel, const Onward& bound, Route& route)
    {
        const TripEnds& ends = trees_.ends();
        // With exact bounds, it shows at once when the route is the cheapest of all.
        if (guide_ && !plan_.options().speeds && ends.direct.empty() &&
            std::ranges::all_of(starts_, [&](const Terminal& start) {
                return bound(start.vertex, travel.after(start.piece, travel.origin)) >=
                       travel.reading(travel.origin + route.cost);
            })) {
            route.lowerBound = route.cost;
            return;
        }
        const RoutingPlan::Resource& resource = plan_.resources()[0];
        struct Tail : SearchObserver {
            const ResourceTrees& trees;
            Cost leastBefore = 0;
            void settled(VertexId vertex, ArcId /*by*/) { leastBefore = trees.leastUpTo(0, vertex); }
        } tail{{}, trees_};
        const auto extend = [&](Link link, Cost cost) {
            const bool usable =
                trees_.allows(0, link.neighbour, tail.leastBefore + resource.metric.costs[link.arc],
                              route.resources[0].limit);
            return usable ? std::optional(travel.after(link.arc, cost)) : std::nullopt;
        };

        startAt(relaxed_, starts_, travel.origin, covering(travel), bound);
        route.lowerBound = settleGoals(
                               relaxed_, ends.goals, ends.direct, travel.origin, covering(travel),
                               [&](Cost cost) { return travel.reading(cost); }, extend, bound, tail)
                               ->value -
                           travel.origin;
        route.settled += relaxed_.settledCount();
    }

    const RoutingPlan& plan_;
    ResourceTrees trees_;
    std::optional<HierarchyGuide> guide_;
    BasicSearch<CostAndResource> search_;
    Search relaxed_;
    std::vector<Terminal> starts_;
};

} // namespace wayfront
