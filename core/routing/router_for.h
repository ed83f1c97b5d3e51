#pragma once

#include "core/routing/plan.h"
#include "core/routing/router.h"
#include "core/routing/search.h"

namespace wayfront {

/// Makes a Router of a solver, whose `solve(trip, route, forwardObserver, backwardObserver)` is written once.
/// The solver works in the ids of a TurnGraph, and the router in those of the network.
template <class Solver>
class RouterFor final : public Router {
public:
    RouterFor(const RoutingPlan& plan, Solver solver) : plan_(plan), solver_(std::move(solver)) {}

    void route(const Trip& trip, Route& route) override
    {
        route.clear();
        solver_.solve(trip, route, SearchObserver{}, SearchObserver{});
        finish(trip, route);
    }

    void route(const Trip& trip, Route& route, SearchedArea& area) override
    {
        route.clear();
        solver_.solve(trip, route, ArcRecorder{{}, area.fromSource}, ArcRecorder{{}, area.intoTarget});
        finish(trip, route);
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

    void finish(const Trip& trip, Route& route) const
    {
        if (plan_.isBarred(trip, route))
            route.clear();
        toOriginals(route.arcs);
    }

    void toOriginals(std::vector<ArcId>& arcs) const
    {
        for (ArcId& arc : arcs)
            arc = plan_.turns().original(arc);
    }

    const RoutingPlan& plan_;
    Solver solver_;
};

} // namespace wayfront
