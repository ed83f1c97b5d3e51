#pragma once

#include <wayfront/routing/router.h>
#include <wayfront/routing/search.h>

namespace wayfront {

/// Makes a Router of a solver, whose `solve(trip, route, forwardObserver, backwardObserver)` is written once.
template <class Solver>
class RouterFor final : public Router {
public:
    explicit RouterFor(Solver solver) : solver_(std::move(solver)) {}

    void route(const Trip& trip, Route& route) override
    {
        route.clear();
        solver_.solve(trip, route, SearchObserver{}, SearchObserver{});
    }

    void route(const Trip& trip, Route& route, SearchedArea& area) override
    {
        route.clear();
        solver_.solve(trip, route, ArcRecorder{{}, area.fromSource}, ArcRecorder{{}, area.intoTarget});
        // The exact solver settles many labels by one arc.
        for (std::vector<ArcId>* arcs : {&area.fromSource, &area.intoTarget}) {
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

    Solver solver_;
};

} // namespace wayfront
