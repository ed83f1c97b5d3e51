#pragma once

#include "core/hierarchy/hierarchy_search.h"
#include "core/routing/terminal_search.h"
#include "core/routing/trip.h"

#include <stdexcept>

namespace wayfront {

/// Single routes from a Hierarchy, each unpacked into its arcs.
class HierarchySolver {
public:
    /// The hierarchy is of that graph with those costs. All three must outlive this.
    HierarchySolver(const SearchGraph& streets, const Metric& cost, const Hierarchy& hierarchy)
        : streets_(streets), cost_(cost), hierarchy_(hierarchy), search_(hierarchy)
    {
    }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& forward, Observer&& backward)
    {
        solvePacked(trip, route);
        if (first_.arc != noArc)
            route.arcs.push_back(first_.arc);
        for (const ShortcutId shortcut : search_.shortcuts())
            hierarchy_.unpack(shortcut, [&](ArcId arc) { route.arcs.push_back(arc); });
        addEndPieces(route.arcs, {}, last_);
        if constexpr (!std::is_same_v<Observer, SearchObserver>) {
            for (const bool fromSource : {true, false}) {
                for (const ShortcutId shortcut : search_.searched(fromSource))
                    hierarchy_.unpack(shortcut, [&](ArcId arc) {
                        (fromSource ? forward : backward).settled(noVertex, arc);
                    });
            }
        }
    }

private:
    /// All but the arcs, which are left packed in the search, between `first_` and `last_`.
    void solvePacked(const Trip& trip, Route& route)
    {
        if (trip.timed())
            throw std::invalid_argument("a trip has a departure time, but the hierarchy is for free flow");
        streets_.findEnds(trip.from(), trip.to(), ends_);
        const auto price = [this](const std::vector<Terminal>& terminals, auto& priced) {
            priced.clear();
            for (const Terminal& terminal : terminals)
                priced.push_back({terminal.vertex, terminal.piece.costIn(cost_)});
        };
        price(ends_.starts, sources_);
        price(ends_.goals, targets_);
        const auto direct = std::ranges::min_element(
            ends_.direct, {}, [this](const Piece& piece) { return piece.costIn(cost_); });
        Cost cost = direct == ends_.direct.end() ? unreachable : direct->costIn(cost_);
        first_ = {};
        last_ = cost == unreachable ? Piece() : *direct;
        if (const Cost searched = search_.run(sources_, targets_, cost); searched < cost) {
            cost = searched;
            first_ = ends_.starts[search_.sourceUsed()].piece;
            last_ = ends_.goals[search_.targetUsed()].piece;
        }
        route.settled = search_.settledCount();
        if (cost != unreachable) {
            route.status = RouteStatus::found;
            route.cost = route.lowerBound = cost;
        }
    }

    const SearchGraph& streets_;
    const Metric& cost_;
    const Hierarchy& hierarchy_;
    HierarchySearch search_;
    TripEnds ends_;
    std::vector<PathEnd> sources_;
    std::vector<PathEnd> targets_;
    Piece first_;
    Piece last_;
};

} // namespace wayfront
