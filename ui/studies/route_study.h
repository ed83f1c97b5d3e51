#pragma once

#include "core/routing/directions.h"
#include "maps/writers/row_writer.h"
#include "study_inputs.h"
#include "ui/settings/route_settings.h"
#include "ui/studies/route_stops.h"

// Single routes, as both the window and the command line ask for them.

namespace wayfront {

struct RouteRequest {
    Trip trip;
    RoutingOptions options;
    Limits limits;
    /// The first and the last are the trip's ends.
    RouteStops stops;
};

/// It puts the places on roads, which may take a moment.
RouteRequest routeRequest(const RouteSettings& settings, const StudyInputs& inputs);

struct RouteAnswer {
    std::shared_ptr<const RoutingPlan> plan;
    Trip trip;
    Limits limits;
    RouteStops stops;
    Route route;
    SearchedArea searched;
    Directions directions;
    /// Of the query alone, without preparing.
    double seconds = 0;

    Algorithm algorithm() const { return plan->options().algorithm; }
    double cost() const { return plan->cost().toUnits(route.cost); }
};

/// By the request's algorithm, and then by the one `beside` it.
std::vector<RouteAnswer> answerRoutes(PlanCache& plans, RouteRequest request, std::optional<Algorithm> beside,
                                      const Task& task);

/// One limit, three ways.
struct LimitStudy {
    RouteAnswer revTree;
    RouteAnswer optimum;
    RouteAnswer unconstrained;
    /// In the first resource's units: the least that a route can use, and what the unconstrained one does.
    double least = 0;
    double unconstrainedUse = 0;
    double limit = 0;
};

/// What a RouteSettings asks for. Only the part for its mode is filled in.
struct RouteStudy {
    std::vector<RouteAnswer> best;
    /// Limits after the first bind only the optimum, since RevTree takes one.
    std::optional<LimitStudy> limited;

    struct Reach {
        std::shared_ptr<const RoutingPlan> plan;
        Trip trip;
        Isochrones isochrones;
        RouteStops stops;
    };
    std::optional<Reach> reach;

    const RouteStops& stops() const
    {
        return reach ? reach->stops : limited ? limited->optimum.stops : best.front().stops;
    }
};

RouteStudy studyRoute(const RouteSettings& settings, const StudyInputs& inputs, const Task& task);
TableWriter routeTable(const std::shared_ptr<const Network>& network,
                       const std::shared_ptr<const RouteStudy>& study);

} // namespace wayfront
