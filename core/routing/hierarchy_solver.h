#pragma once

#include "core/hierarchy/hierarchy.h"
#include "core/routing/search.h"
#include "core/routing/trip.h"

#include <stdexcept>

namespace wayfront {

/// Single routes from a Hierarchy, each unpacked into its arcs.
class HierarchySolver {
public:
    explicit HierarchySolver(const Hierarchy& hierarchy) : hierarchy_(hierarchy), search_(hierarchy) {}

    /// All but the arcs, which are left packed in `shortcuts`.
    void solvePacked(const Trip& trip, Route& route)
    {
        if (trip.timed())
            throw std::invalid_argument("a trip has a departure time, but the hierarchy is for free flow");
        const Cost cost = search_.run(trip.source, trip.target);
        route.settled = search_.settledCount();
        if (cost != unreachable) {
            route.status = RouteStatus::found;
            route.cost = route.lowerBound = cost;
        }
    }

    const std::vector<Hierarchy::ShortcutId>& shortcuts() const { return search_.shortcuts(); }

    template <class Observer>
    void solve(const Trip& trip, Route& route, Observer&& forward, Observer&& backward)
    {
        solvePacked(trip, route);
        for (const Hierarchy::ShortcutId shortcut : shortcuts())
            hierarchy_.unpack(shortcut, [&](ArcId arc) { route.arcs.push_back(arc); });
        if constexpr (!std::is_same_v<Observer, SearchObserver>) {
            for (const bool fromSource : {true, false}) {
                for (const Hierarchy::ShortcutId shortcut : search_.searched(fromSource))
                    hierarchy_.unpack(shortcut, [&](ArcId arc) {
                        (fromSource ? forward : backward).settled(noVertex, arc);
                    });
            }
        }
    }

private:
    const Hierarchy& hierarchy_;
    HierarchySearch search_;
};

} // namespace wayfront
