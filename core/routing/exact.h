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
          target_(toId<VertexId>(plan.searchGraph().vertexCount())),
          newestSettled_(plan.searchGraph().vertexCount() + 1, noLabel), offer_(plan.resources().size())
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
        remaining_.clear();
        for (const Terminal& goal : trees_.ends().goals)
            remaining_.addOrigin(goal.vertex, 0);
        remaining_.settleWithin(unreachable, FixedCosts{plan_.leastCosts()}, withinTrees);
        route.settled += remaining_.settledCount();
        plan_.withTravel(trip, [&](const auto& travel) { settleLabels(travel, forward, route); });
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
    void settleLabels(const Travel& travel, Observer& observer, Route& route)
    {
        for (const Label& label : labels_)
            newestSettled_[label.vertex] = noLabel;
        const TripEnds& ends = trees_.ends();
        labels_.assign(1, {travel.origin, target_, noArc, noLabel, noLabel});
        used_.assign(offer_.size(), 0);
        queue_.clear();
        // Label 0 stands for the source, and is never queued.
        bool room = true;
        for (const Piece& piece : ends.direct)
            room = room && offer(0, target_, piece, travel, observer, route);
        for (const Terminal& start : ends.starts)
            room = room && offer(0, start.vertex, start.piece, travel, observer, route);

        while (room && !queue_.empty()) {
            const LabelId id = queue_.pop();
            const Label label = labels_[id];
            if (label.vertex == target_) {
                route.cost = route.lowerBound = label.cost - travel.origin;
                readLabels(id, route);
                return;
            }
            if (dominated(label.vertex, label.cost, usedBy(id)))
                continue;
            labels_[id].older = std::exchange(newestSettled_[label.vertex], id);
            observer.settled(label.vertex, label.by);
            if (++route.settled % 1024 == 0)
                task_.throwIfStopped();
            for (const Terminal& goal : ends.goals) {
                if (goal.vertex == label.vertex)
                    room = room && offer(id, target_, goal.piece, travel, observer, route);
            }
            for (const Link link : plan_.searchGraph().outgoing()[label.vertex])
                room = room && offer(id, link.neighbour, {link.arc}, travel, observer, route);
        }
        if (!room)
            route.status = RouteStatus::tooManyLabels;
    }

    /// Extends a label by a piece, if that is of any use. Returns false if there is no room for it.
    template <class Travel, class Observer>
    bool offer(LabelId parent, VertexId head, const Piece& piece, const Travel& travel, Observer& observer,
               const Route& route)
    {
        const bool arrives = head == target_;
        if ((!arrives && !remaining_.settled(head)) || !offerFits(parent, head, piece, route))
            return true;
        const Cost cost = travel.after(piece, labels_[parent].cost);
        if (dominated(head, cost, offer_.data()))
            return true;
        if (labels_.size() >= labelLimit_)
            return false;
        queue_.push({travel.reading(cost) + (arrives ? 0 : remaining_.valueAt(head)), offer_[0]},
                    static_cast<LabelId>(labels_.size()));
        labels_.push_back({cost, head, piece.arc, parent, noLabel});
        used_.insert(used_.end(), offer_.begin(), offer_.end());
        if (!arrives && parent != 0)
            observer.labelled(head, piece.arc);
        return true;
    }

    const Cost* usedBy(LabelId id) const { return &used_[id * offer_.size()]; }

    /// Leaves in `offer_` what the label has used after the piece.
    bool offerFits(LabelId id, VertexId head, const Piece& piece, const Route& route)
    {
        for (std::size_t resource = 0; resource < offer_.size(); ++resource) {
            const Cost limit = route.resources[resource].limit;
            offer_[resource] = usedBy(id)[resource] + piece.costIn(plan_.resources()[resource].metric);
            if (head == target_ ? offer_[resource] > limit
                                : !trees_.allows(resource, head, offer_[resource], limit))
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

    void readLabels(LabelId id, Route& route) const
    {
        route.status = RouteStatus::found;
        for (std::size_t resource = 0; resource < offer_.size(); ++resource)
            route.resources[resource].used = usedBy(id)[resource];
        for (; id != 0; id = labels_[id].parent) {
            if (labels_[id].by != noArc)
                route.arcs.push_back(labels_[id].by);
        }
        std::ranges::reverse(route.arcs);
    }

    const RoutingPlan& plan_;
    Task task_;
    std::size_t labelLimit_;
    ResourceTrees trees_;
    Search remaining_;
    std::vector<Label> labels_;
    /// The resources of every label, one after another.
    std::vector<Cost> used_;
    /// One past the vertices of the graph: where every goal leads.
    VertexId target_;
    IdVector<VertexId, LabelId> newestSettled_;
    SearchQueue<CostAndResource, LabelId> queue_;
    std::vector<Cost> offer_;
};

} // namespace wayfront
