#pragma once

#include "core/routing/directions.h"
#include "ui/studies/plan_cache.h"

// Single routes, as both the window and the command line ask for them.

namespace wayfront {

struct RouteRequest {
    Trip trip;
    RoutingOptions options;
    Limits limits;
};

struct RouteAnswer {
    std::shared_ptr<const RoutingPlan> plan;
    Trip trip;
    Limits limits;
    Route route;
    SearchedArea searched;
    Directions directions;
    /// Of the query alone, without preparing.
    double seconds = 0;

    Algorithm algorithm() const { return plan->options().algorithm; }
    double cost() const { return plan->cost().toUnits(route.cost); }
};

RouteAnswer answerRoute(PlanCache& plans, const RouteRequest& request, const Task& task);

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

/// `chooseLimit(least, unconstrainedUse)` gives the limit on the first resource. Further limits of the
/// request bind only the optimum, since RevTree takes one.
LimitStudy studyLimit(PlanCache& plans, RouteRequest request,
                      const std::function<double(double, double)>& chooseLimit, const Task& task);

} // namespace wayfront
