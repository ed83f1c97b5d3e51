#include "traffic_study.h"

#include "core/support/stopwatch.h"
#include "core/traffic/demand.h"
#include "maps/writers/tables.h"

namespace wayfront {

TrafficRequest trafficRequest(const RoutingSettings& settings, const StudyInputs& inputs)
{
    return {inputs.demand, settings.departure(), routingOptions(settings, inputs), settings.beside,
            settings.limits};
}

TrafficRequest trafficRequest(const TrafficSettings& settings, StudyInputs inputs)
{
    inputs.seed = inputs.demand.seed;
    return trafficRequest(settings.inUse(inputs.network()).routing, inputs);
}

double TrafficStudy::peakFlow() const
{
    std::uint64_t peak = 0;
    for (const TrafficRun& run : runs) {
        for (const std::uint64_t trips : run.traffic.flow)
            peak = std::max(peak, trips);
    }
    return static_cast<double>(peak);
}

TrafficStudy studyTraffic(PlanCache& plans, const TrafficRequest& request, const Task& task,
                          const LandmarkListener& onLandmarks)
{
    const Graph& graph = plans.open().graph;
    const double start = request.demand.estimated || request.demand.calibrated ? 0.4 : 0;
    TrafficStudy study{request,
                       studyDemand(plans, request.demand, request.options.rules, task.stage(0, start))};
    if (request.departure) {
        std::vector<Trip> timed = *study.demand.trips;
        departAt(timed, *request.departure);
        study.demand.trips = std::make_shared<const std::vector<Trip>>(std::move(timed));
    }
    const std::shared_ptr<const std::vector<Trip>>& trips = study.demand.trips;
    RoutingOptions options = request.options;
    if (const std::optional<DepartureWindow> departures = departuresOf(*trips))
        options.departures = *departures;
    else
        options.speeds.reset();

    // Fewer trips would not repay the preparation.
    const bool many = trips->size() >= 200;
    const double share = (1 - start) * (request.beside ? 0.5 : 1);
    for (const std::optional<Algorithm> algorithm : {std::optional(options.algorithm), request.beside}) {
        if (!algorithm)
            continue;
        const double done = start + share * static_cast<double>(study.runs.size());
        const Task part = task.stage(done, done + share);
        options.algorithm = *algorithm;
        options.manyTrips = many && algorithm == Algorithm::revTree;
        const Stopwatch preparing;
        const auto plan = plans.plan(options, part.stage(0, 0.15));
        study.prepareSeconds.push_back(preparing.seconds());
        study.runs.push_back(
            {plan, trips, request.limits,
             routeAll(
                 *plan, *trips,
                 {.limits = request.limits, .onLandmarks = onLandmarks, .keepRoutes = request.keepRoutes},
                 part.stage(0.15, 0.93))});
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

TableWriter flowTable(const std::shared_ptr<const Network>& network,
                      const std::shared_ptr<const TrafficStudy>& study)
{
    return [=](RowWriter& out) {
        out.countTripsOf(study->demand.basisKeywords());
        writeFlowTable(out, *network, study->runs, study->trunkRoads);
    };
}

TableWriter slowdownTable(const std::shared_ptr<const OpenNetwork>& open,
                          const std::shared_ptr<const Speeds>& speeds, double timeOfDay)
{
    return [=](RowWriter& out) { writeSlowdownTable(out, *open->network, open->graph, *speeds, timeOfDay); };
}

} // namespace wayfront
