#pragma once

#include "core/graph/turn_graph.h"
#include "core/routing/router.h"
#include "core/routing/search.h"

namespace wayfront {

/// Makes a Router of a solver, whose `solve(trip, route, forwardObserver, backwardObserver)` is written once.
/// The solver works in the ids of a TurnGraph, and the router in those of the network.
template <class Solver>
class RouterFor final : public Router {
public:
    RouterFor(const TurnGraph& turns, Solver solver) : turns_(turns), solver_(std::move(solver)) {}

    void route(const Trip& trip, Route& route) override
    {
        route.clear();
        solver_.solve(withGoal(trip), route, SearchObserver{}, SearchObserver{});
        toOriginals(route.arcs);
    }

    void route(const Trip& trip, Route& route, SearchedArea& area) override
    {
        route.clear();
        solver_.solve(withGoal(trip), route, ArcRecorder{{}, area.fromSource},
                      ArcRecorder{{}, area.intoTarget});
        toOriginals(route.arcs);
        // The exact solver settles many labels by one arc.
        for (std::vector<ArcId>* arcs : {&area.fromSource, &area.intoTarget}) {
            toOriginals(*arcs);
            std::ranges::sort(*arcs);
            arcs->erase(std::unique(arcs->begin(), arcs->end()), arcs->end());
        }
    }

private:
    struct ArcRecorder : SearchObserver {
        std::vector<ArcId>& arcs;
        void settled(VertexId /*vertex*/, ArcId by)
        {
            if (by != noArc)
                arcs.push_back(by);
        }
    };

    Trip withGoal(Trip trip) const
    {
        trip.target = turns_.goalOf(trip.source, trip.target);
        return trip;
    }

    void toOriginals(std::vector<ArcId>& arcs) const
    {
        for (ArcId& arc : arcs)
            arc = turns_.original(arc);
    }

    const TurnGraph& turns_;
    Solver solver_;
};

} // namespace wayfront
