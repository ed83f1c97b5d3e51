#include "traffic_study.h"

#include <wayfront/support/stopwatch.h>
#include <wayfront/traffic/demand.h>

namespace wayfront {
namespace {

std::vector<Trip> tripsFor(const Graph& graph, const TrafficRequest& request)
{
    const Demand& demand = request.demand;
    std::vector<Trip> trips;
    if (demand.listed)
        trips = *demand.listed;
    else if (demand.places)
        trips = tripsBetween(graph, *demand.places, demand.origins, demand.destinations, demand.count,
                             request.options.seed);
    else
        trips = randomTrips(graph, demand.count, request.options.seed);
    if (request.departure)
        departAt(trips, *request.departure);
    return trips;
}

} // namespace

TrafficStudy studyTraffic(PlanCache& plans, const TrafficRequest& request, const Task& task,
                          const LandmarkListener& onLandmarks)
{
    const Graph& graph = plans.open().graph;
    TrafficStudy study{.request = request};
    const auto trips = std::make_shared<const std::vector<Trip>>(tripsFor(graph, request));
    RoutingOptions options = request.options;
    if (const std::optional<DepartureWindow> departures = departuresOf(*trips))
        options.departures = *departures;
    else
        options.speeds.reset();

    const double share = request.beside ? 0.5 : 1;
    for (const std::optional<Algorithm> algorithm : {std::optional(options.algorithm), request.beside}) {
        if (!algorithm)
            continue;
        const double done = share * static_cast<double>(study.runs.size());
        const Task part = task.stage(done, done + share);
        options.algorithm = *algorithm;
        const Stopwatch preparing;
        const auto plan = plans.plan(options, part.stage(0, 0.15));
        study.prepareSeconds.push_back(preparing.seconds());
        study.runs.push_back(
            {plan, trips, request.limits,
             routeAll(*plan, *trips, {request.limits, onLandmarks}, part.stage(0.15, 0.93))});
        if (request.againstDijkstra)
            study.againstDijkstra.push_back(
                compareWithDijkstra(plans.network(), study.runs.back(), part.stage(0.93, 1)));
    }

    std::vector<const Flow*> flows;
    flows.reserve(study.runs.size());
    for (const TrafficRun& run : study.runs)
        flows.push_back(&run.traffic.flow);
    study.ranking = rankStreets(plans.network(), graph, flows);
    if (request.beside)
        study.trunkRoads = findTrunkRoads(plans.network(), graph, *flows[0], *flows[1]);
    return study;
}

std::vector<RoadUsers> usersOf(const TrafficStudy& study, RoadId road, const Task& task)
{
    std::vector<RoadUsers> users;
    users.reserve(study.runs.size());
    for (const TrafficRun& run : study.runs)
        users.push_back(usersOf(run, road, task));
    return users;
}

} // namespace wayfront
