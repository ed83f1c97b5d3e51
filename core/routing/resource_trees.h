#pragma once

#include "core/routing/hierarchy_guide.h"
#include "core/routing/plan.h"
#include "core/routing/terminal_search.h"

#include <cmath>

namespace wayfront {

/// A cost, with ties settled by the lesser resource.
struct CostAndResource {
    Cost cost = 0;
    Cost resource = 0;

    auto operator<=>(const CostAndResource&) const = default;
};

/// RevTree's first phase, for each resource of a plan: the least that is needed from every vertex to the
/// target.
///
/// A tree grows only over vertices that a route within the limit could pass, which landmarks tell, and not
/// into dead ends. Labels on the rest could never reach the target, so the result is that of a full tree.
/// Where the resource has a hierarchy, no tree is grown: the hierarchy gives the same amounts when asked.
class ResourceTrees {
public:
    ResourceTrees(const RoutingPlan& plan, Limits limits) : plan_(plan), limits_(std::move(limits))
    {
        if (const auto& hierarchy = plan.resources()[0].hierarchy)
            guide_.emplace(*hierarchy);
        else
            trees_.resize(plan.resources().size(), Search(plan.searchGraph().incoming()));
    }

    /// Fills in `route.resources`. Returns false, and sets the status, if some limit cannot be met at all.
    template <class Observer>
    bool grow(const Trip& trip, Route& route, Observer& observer)
    {
        plan_.streets().findEnds(trip.from(), trip.to(), ends_);
        if (guide_)
            return askGuide(trip, route);
        bool feasible = true;
        for (std::size_t index = 0; index < trees_.size(); ++index) {
            const RoutingPlan::Resource& resource = plan_.resources()[index];
            const auto backToSource =
                boundBy(*resource.landmarks, plan_.streets(), [&](VertexId vertex, Cost used) {
                    const Cost before = plan_.deadEnds().mayLieBetween(vertex, ends_)
                                            ? leastUpTo(index, vertex)
                                            : unreachable;
                    return before == unreachable ? std::nullopt : std::optional(used + before);
                });
            const FixedTravel travel{resource.metric};
            Search& tree = trees_[index];
            startAt(tree, ends_.goals, Cost{0}, covering(travel), backToSource);
            const auto arrival = settleGoals(tree, ends_.starts, ends_.direct, Cost{0}, covering(travel),
                                             FixedTravel::reading, following(travel), backToSource, observer);
            if (!arrival) {
                route.settled += tree.settledCount();
                return false;
            }
            const Cost least = arrival->value;
            const Cost limit = limitOn(index, trip, least);
            tree.settleWithin(limit, FixedCosts{resource.metric.costs}, backToSource, observer);
            route.settled += tree.settledCount();
            route.resources.push_back({least, limit});
            feasible = feasible && least <= limit;
        }
        route.status = RouteStatus::overLimit;
        return feasible;
    }

    /// Of the trip that the trees were grown for.
    const TripEnds& ends() const { return ends_; }

    /// No route from the source to the vertex uses less.
    Cost leastUpTo(std::size_t resource, VertexId vertex) const
    {
        return plan_.resources()[resource].landmarks->lowerBound(ends_.firstPlaces,
                                                                 plan_.streets().placeOf(vertex));
    }

    /// The thesis's condition (2.4): having used so much to get to the vertex, can one still get to the
    /// target?
    bool allows(std::size_t resource, VertexId vertex, Cost used, Cost limit)
    {
        if (guide_)
            return used + guide_->restFrom(vertex) <= limit;

        return trees_[resource].settled(vertex) && used + trees_[resource].valueAt(vertex) <= limit;
    }

    bool allReach(VertexId vertex) const
    {
        return std::ranges::all_of(trees_, [vertex](const Search& tree) { return tree.settled(vertex); });
    }

    /// What the guide has settled so far for this trip. A tree's vertices are counted when it is grown.
    std::size_t settledByGuide() const { return guide_ ? guide_->settledCount() : 0; }

private:
    bool askGuide(const Trip& trip, Route& route)
    {
        const Metric& metric = plan_.resources()[0].metric;
        guide_->aimAt(ends_, &metric);
        Cost least = infiniteCost;
        for (const Piece& piece : ends_.direct)
            least = std::min(least, piece.costIn(metric));
        for (const Terminal& start : ends_.starts)
            least = std::min(least, start.piece.costIn(metric) + guide_->restFrom(start.vertex));
        if (least == infiniteCost)
            return false;
        route.resources.push_back({least, limitOn(0, trip, least)});
        route.status = RouteStatus::overLimit;
        return least <= route.resources[0].limit;
    }

    Cost limitOn(std::size_t resource, const Trip& trip, Cost least) const
    {
        const Metric& metric = plan_.resources()[resource].metric;
        if (resource == 0 && trip.limit != Trip::unset)
            return metric.ticksWithin(trip.limit);
        if (resource < limits_.amounts.size())
            return metric.ticksWithin(limits_.amounts[resource]);
        // 1.15 times 100 is 115, though not in binary. And a slack of 1 must admit the least, however large.
        const Cost scaled = Metric{}.ticksWithin(static_cast<double>(least) * limits_.slack);
        return limits_.slack >= 1 ? std::max(least, scaled) : scaled;
    }

    const RoutingPlan& plan_;
    Limits limits_;
    std::vector<Search> trees_;
    std::optional<HierarchyGuide> guide_;
    TripEnds ends_;
};

} // namespace wayfront
