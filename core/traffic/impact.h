#pragma once

#include "core/traffic/analysis.h"

namespace wayfront {

/// A batch that is to be compared keeps its routes. Unless they are packed, that is four bytes for each road.
inline constexpr std::size_t maxComparedTrips = 2'000'000;

/// A trip whose route, cost or time is not what it was.
struct TripChange {
    /// Its place in the batch.
    std::size_t trip = 0;
    /// The place of its new route in `Impact::newRoutes`, unless it has the old one.
    std::optional<std::uint32_t> route;
    bool rerouted = false;
    bool cutOff = false;
    /// In units of the cost. Nothing unless it has a route both before and after.
    std::optional<double> delay;
};

/// What edits do to a batch. The counts are of travellers.
struct Impact {
    /// Its `settled` and `seconds` are those of the update alone.
    TrafficRun after;
    /// By rising place in the batch.
    std::vector<TripChange> changes;
    KeptRoutes newRoutes;
    std::uint64_t rerouted = 0;
    std::uint64_t cutOff = 0;
    /// They had no route before.
    std::uint64_t connected = 0;
    /// Summed over those who have a route both before and after. The last two are 0 off a map.
    double extraCost = 0;
    double extraSeconds = 0;
    double extraMetres = 0;

    /// Null if the trip is as it was.
    const TripChange* changeOf(std::size_t trip) const;
    /// A trip's route now, which is empty if it is cut off.
    std::vector<ArcId> routeOf(std::size_t trip, const TrafficRun& before) const;
};

enum class ImpactOn {
    tripsAndRoads,
    /// Quicker, but the impact has no flow and no extra length.
    tripsOnly
};

/// `before` must have kept its routes, and `after` differ from its plan only in the edits. Unless some road
/// is opened or made quicker, only the trips that used an edited road are routed again. A trip keeps its old
/// route wherever that is still as good.
Impact findImpact(const Network& network, const TrafficRun& before, std::shared_ptr<const RoutingPlan> after,
                  const Task& task = {}, ImpactOn on = ImpactOn::tripsAndRoads);

/// The junctions that could reach the rest of the network and be reached from it, and now cannot.
std::vector<VertexId> placesCutOff(const RoutingPlan& before, const RoutingPlan& after);

struct DelayBin {
    double from = 0;
    double to = 0;
    std::uint64_t travellers = 0;
};

/// About eight bins of one round width, of the trips whose cost changed. `unit` is what is to be round: 60
/// for minutes.
std::vector<DelayBin> binDelays(const Impact& impact, double unit);

} // namespace wayfront
