#pragma once

#include "core/traffic/analysis.h"
#include "demand_study.h"
#include "maps/writers/row_writer.h"
#include "study_inputs.h"
#include "ui/settings/traffic_settings.h"

// Batches of trips, as both the window and the command line ask for them.

namespace wayfront {

struct TrafficRequest {
    Demand demand;
    /// For the trips that have none of their own.
    std::optional<double> departure;
    /// Its speeds are used only if some trip has a departure.
    RoutingOptions options;
    /// A second algorithm for the same trips.
    std::optional<Algorithm> beside;
    Limits limits;
    bool againstDijkstra = false;
    bool keepRoutes = false;

    bool operator==(const TrafficRequest&) const = default;
};

TrafficRequest trafficRequest(const RoutingSettings& settings, const StudyInputs& inputs);
/// As the Traffic tool asks for it: the seed of the trips also places the landmarks.
TrafficRequest trafficRequest(const TrafficSettings& settings, StudyInputs inputs);

struct TrafficStudy {
    TrafficRequest request;
    /// Its trips are those of the runs.
    DemandStudy demand;
    /// One, or two side by side.
    std::vector<TrafficRun> runs;
    /// For each run, if it was asked for.
    std::vector<AgainstDijkstra> againstDijkstra;
    StreetRanking ranking;
    /// Only with two runs.
    IdVector<RoadId, BusyIn> trunkRoads;
    /// For each run.
    std::vector<double> prepareSeconds;

    /// The most trips on any arc in any run.
    double peakFlow() const;
};

TrafficStudy studyTraffic(PlanCache& plans, const TrafficRequest& request, const Task& task,
                          const LandmarkListener& onLandmarks = {});

/// The trips that use a road, in each run.
std::vector<RoadUsers> usersOf(const TrafficStudy& study, RoadId road, const Task& task);

TableWriter flowTable(const std::shared_ptr<const Network>& network,
                      const std::shared_ptr<const TrafficStudy>& study);
TableWriter slowdownTable(const std::shared_ptr<const OpenNetwork>& open,
                          const std::shared_ptr<const Speeds>& speeds, double timeOfDay);

} // namespace wayfront
