#include "route_study.h"

#include "core/support/stopwatch.h"

namespace wayfront {

RouteAnswer answerRoute(PlanCache& plans, const RouteRequest& request, const Task& task)
{
    RouteAnswer answer{
        .plan = plans.plan(request.options, task), .trip = request.trip, .limits = request.limits};
    const auto router = answer.plan->makeRouter(request.limits, task);
    const Stopwatch stopwatch;
    router->route(request.trip, answer.route, answer.searched);
    answer.seconds = stopwatch.seconds();
    answer.directions = directionsFor(plans.network(), *answer.plan, request.trip, answer.route);
    return answer;
}

LimitStudy studyLimit(PlanCache& plans, RouteRequest request,
                      const std::function<double(double, double)>& chooseLimit, const Task& task)
{
    const auto answerBy = [&](Algorithm algorithm, std::size_t resources, const Task& stage) {
        RouteRequest part = request;
        part.options.algorithm = algorithm;
        part.options.resources.resize(resources);
        return answerRoute(plans, part, stage);
    };
    LimitStudy study;
    study.unconstrained = answerBy(Algorithm::alt, 0, task.stage(0, 0.25));
    request.trip.limit = 0;
    const RouteAnswer probe = answerBy(Algorithm::revTree, 1, task.stage(0.25, 0.75));
    if (study.unconstrained.route.found()) {
        const Metric& resource = probe.plan->resources().front().metric;
        study.least = resource.toUnits(probe.route.resources.front().least);
        study.unconstrainedUse = resource.toUnits(resource.total(study.unconstrained.route.arcs));
    }
    study.limit = request.trip.limit = chooseLimit(study.least, study.unconstrainedUse);
    study.revTree = answerBy(Algorithm::revTree, 1, task.silent());
    study.optimum = answerBy(Algorithm::exact, request.options.resources.size(), task.stage(0.75, 1));
    return study;
}

} // namespace wayfront
