#pragma once

#include "core/routing/resource_trees.h"

#include <utility>

namespace wayfront {

/// The cheapest route within any number of limits, by label setting.
///
/// Labels are settled in order of cost plus the exact cost that remains without limits, so the first at the
/// target is the best. A label is dropped if a limit is out of its reach, or if one settled before it at its
/// vertex is as good in every way. The problem is NP-hard, and so the number of labels is capped.
class ExactSolver {
public:
    ExactSolver(const RoutingPlan& plan, const Limits& limits, const Task& task)
        : plan_(plan), task_(task.silent()), labelLimit_(std::min<std::size_t>(limits.labels, noLabel)),
          trees_(plan, limits), remaining_(plan.searchGraph().incoming()),
          newestSettled_(plan.searchGraph().vertexCount(), noLabel), offer_(plan.resources().size())
    {
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& forward, Observer&& backward)
    {
        if (!trees_.grow(trip, route, backward))
            return;
        const auto withinTrees = [&](VertexId vertex, Cost cost) {
            return trees_.allReach(vertex) ? std::optional(cost) : std::nullopt;
        };
        remaining_.start(trip.target);
        remaining_.settleWithin(unreachable, FixedCosts{plan_.leastCosts()}, withinTrees);
        route.settled += remaining_.settledCount();
        if (remaining_.settled(trip.source))
            plan_.withTravel(trip, [&](const auto& travel) { settleLabels(trip, travel, forward, route); });
    }

private:
    using LabelId = std::uint32_t;
    static constexpr LabelId noLabel = std::numeric_limits<LabelId>::max();

    struct Label {
        Cost cost;
        VertexId vertex;
        ArcId by;
        LabelId parent;
        /// The one settled before it at the same vertex.
        LabelId older;
    };

    template <class Travel, class Observer>
    void settleLabels(const Trip& trip, const Travel& travel, Observer& observer, Route& route)
    {
        for (const Label& label : labels_)
            newestSettled_[label.vertex] = noLabel;
        labels_.assign(1, {travel.origin, trip.source, noArc, noLabel, noLabel});
        used_.assign(offer_.size(), 0);
        queue_.clear();
        queue_.push({}, 0);

        while (!queue_.empty()) {
            const LabelId id = queue_.pop();
            const Label label = labels_[id];
            if (dominated(label.vertex, label.cost, usedBy(id)))
                continue;
            labels_[id].older = std::exchange(newestSettled_[label.vertex], id);
            observer.settled(label.vertex, label.by);
            if (++route.settled % 1024 == 0)
                task_.throwIfStopped();
            if (label.vertex == trip.target) {
                route.cost = route.lowerBound = label.cost - travel.origin;
                readRoute(id, route);
                return;
            }
            for (const Link link : plan_.searchGraph().outgoing()[label.vertex]) {
                if (!remaining_.settled(link.neighbour) || !offerFits(id, link, route))
                    continue;
                const Cost cost = travel.after(link.arc, label.cost);
                if (dominated(link.neighbour, cost, offer_.data()))
                    continue;
                if (labels_.size() >= labelLimit_) {
                    route.status = RouteStatus::tooManyLabels;
                    return;
                }
                queue_.push({travel.reading(cost) + remaining_.valueAt(link.neighbour), offer_[0]},
                            static_cast<LabelId>(labels_.size()));
                labels_.push_back({cost, link.neighbour, link.arc, id, noLabel});
                used_.insert(used_.end(), offer_.begin(), offer_.end());
                observer.labelled(link.neighbour, link.arc);
            }
        }
    }

    const Cost* usedBy(LabelId id) const { return &used_[id * offer_.size()]; }

    /// Leaves in `offer_` what the label has used after the link.
    bool offerFits(LabelId id, Link link, const Route& route)
    {
        for (std::size_t resource = 0; resource < offer_.size(); ++resource) {
            offer_[resource] = usedBy(id)[resource] + plan_.resources()[resource].metric.costs[link.arc];
            if (!trees_.allows(resource, link.neighbour, offer_[resource], route.resources[resource].limit))
                return false;
        }
        return true;
    }

    bool dominated(VertexId vertex, Cost cost, const Cost* used) const
    {
        for (LabelId other = newestSettled_[vertex]; other != noLabel; other = labels_[other].older) {
            if (labels_[other].cost <= cost &&
                std::equal(used, used + offer_.size(), usedBy(other), std::greater_equal()))
                return true;
            // With one resource, each label settled at a vertex uses less than all before it.
            if (offer_.size() == 1)
                break;
        }
        return false;
    }

    void readRoute(LabelId id, Route& route) const
    {
        for (; labels_[id].parent != noLabel; id = labels_[id].parent)
            route.arcs.push_back(labels_[id].by);
        std::ranges::reverse(route.arcs);
        trees_.accept(route);
    }

    const RoutingPlan& plan_;
    Task task_;
    std::size_t labelLimit_;
    ResourceTrees trees_;
    Search remaining_;
    std::vector<Label> labels_;
    /// The resources of every label, one after another.
    std::vector<Cost> used_;
    IdVector<VertexId, LabelId> newestSettled_;
    SearchQueue<CostAndResource, LabelId> queue_;
    std::vector<Cost> offer_;
};

} // namespace wayfront
