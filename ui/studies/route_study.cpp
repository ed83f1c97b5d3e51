#include "route_study.h"

#include "core/routing/via_route.h"
#include "core/support/stopwatch.h"
#include "maps/writers/tables.h"

namespace wayfront {

namespace {

RouteAnswer answerRoute(PlanCache& plans, const RouteRequest& request, const Task& task)
{
    RouteAnswer answer{.plan = plans.plan(request.options, task),
                       .trip = request.trip,
                       .limits = request.limits,
                       .stops = request.stops};
    const auto router = answer.plan->makeRouter(request.limits, task);
    const Stopwatch stopwatch;
    const std::vector<Section> sections =
        routeVia(*answer.plan, *router, request.trip, request.stops.vias(), &answer.searched);
    answer.seconds = stopwatch.seconds();
    answer.route = joinSections(sections);
    for (const Section& section : answer.route.found() ? sections : std::span<const Section>())
        answer.directions.append(plans.network(), *answer.plan, section.trip, section.route);
    return answer;
}

/// The scale runs from a little under the least possible to a little over what the best route uses.
double limitAt(double position, double least, double unconstrained)
{
    constexpr double leastAt = RouteSettings::leastPosition;
    constexpr double unconstrainedAt = RouteSettings::unconstrainedPosition;
    const double limit = position < leastAt ? least * std::lerp(0.95, 1.0, position / leastAt)
                                            : std::lerp(least, std::max(unconstrained, least * 1.01),
                                                        (position - leastAt) / (unconstrainedAt - leastAt));
    // Four digits are all that a slider can mean.
    const double scale = limit > 0 ? std::pow(10.0, 3 - std::floor(std::log10(limit))) : 1;
    return std::ceil(limit * scale - 1e-9) / scale;
}

LimitStudy studyLimit(PlanCache& plans, RouteRequest request, std::optional<int> position, const Task& task)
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
        study.unconstrainedUse =
            resource.toUnits(probe.plan->total(resource, request.trip, study.unconstrained.route.arcs));
    }
    study.limit =
        position || request.limits.amounts.empty()
            ? limitAt(position.value_or(RouteSettings::usualPosition), study.least, study.unconstrainedUse)
            : request.limits.amounts.front();
    request.trip.limit = study.limit;
    study.revTree = answerBy(Algorithm::revTree, 1, task.silent());
    study.optimum = answerBy(Algorithm::exact, request.options.resources.size(), task.stage(0.75, 1));
    return study;
}

} // namespace

RouteRequest routeRequest(const RouteSettings& settings, const StudyInputs& inputs)
{
    std::vector<Place> places{settings.from};
    places.insert(places.end(), settings.via.begin(), settings.via.end());
    if (settings.find != RouteMode::isochrones)
        places.push_back(settings.to);
    RouteRequest request{{},
                         routingOptions(settings.routing, inputs),
                         settings.routing.limits,
                         findStops(std::move(places), inputs)};
    const std::vector<Located>& found = request.stops.found;
    request.trip = Trip::between(found.front().stop, found.size() > 1 ? found.back().stop : Stop());
    request.trip.departure = settings.routing.departure().value_or(Trip::unset);
    if (!request.trip.timed())
        request.options.speeds.reset();
    return request;
}

std::vector<RouteAnswer> answerRoutes(PlanCache& plans, RouteRequest request, std::optional<Algorithm> beside,
                                      const Task& task)
{
    std::vector answers{answerRoute(plans, request, task.stage(0, beside ? 0.5 : 1))};
    if (beside) {
        request.options.algorithm = *beside;
        answers.push_back(answerRoute(plans, request, task.stage(0.5, 1)));
    }
    return answers;
}

RouteStudy studyRoute(const RouteSettings& settings, const StudyInputs& inputs, const Task& task)
{
    const RouteRequest request = routeRequest(settings, inputs);
    if (settings.find == RouteMode::best)
        return {.best = answerRoutes(inputs.plans(), request, settings.routing.beside, task)};
    if (settings.find == RouteMode::limited)
        return {.limited = studyLimit(inputs.plans(), request, settings.limitPosition, task)};
    const auto plan = inputs.plans().plan(request.options, task);
    return {.reach = RouteStudy::Reach{plan, request.trip,
                                       findIsochrones(inputs.network(), *plan, request.trip,
                                                      settings.bandWidth.value_or(0), settings.bands),
                                       request.stops}};
}

TableWriter routeTable(const std::shared_ptr<const Network>& network,
                       const std::shared_ptr<const RouteStudy>& study)
{
    return [network, study](RowWriter& out) {
        if (study->reach) {
            writeIsochroneTable(out, *network, study->reach->isochrones);
            return;
        }
        const RouteAnswer& answer = study->limited ? study->limited->optimum : study->best.front();
        writeRouteTable(out, *network, answer.plan->graph(), answer.directions);
    };
}

} // namespace wayfront
