#pragma once

#include "core/traffic/analysis.h"
#include "ui/studies/plan_cache.h"

// Batches of trips, as both the window and the command line ask for them.

namespace wayfront {

/// Random trips are those of the network without edits, so that every scenario has the same.
std::vector<Trip> tripsOf(const OpenNetwork& open, const Demand& demand, bool turnRestrictions);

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

struct TrafficStudy {
    TrafficRequest request;
    /// One, or two side by side.
    std::vector<TrafficRun> runs;
    /// For each run, if it was asked for.
    std::vector<AgainstDijkstra> againstDijkstra;
    StreetRanking ranking;
    /// Only with two runs.
    IdVector<RoadId, BusyIn> trunkRoads;
    /// For each run.
    std::vector<double> prepareSeconds;
};

TrafficStudy studyTraffic(PlanCache& plans, const TrafficRequest& request, const Task& task,
                          const LandmarkListener& onLandmarks = {});

/// The trips that use a road, in each run.
std::vector<RoadUsers> usersOf(const TrafficStudy& study, RoadId road, const Task& task);

} // namespace wayfront
