#pragma once

#include "core/traffic/kept_routes.h"

namespace wayfront {

/// What is kept of one trip's Route.
struct TripOutcome {
    Cost cost = 0;
    Cost lowerBound = 0;
    /// Of the first resource: what the route uses, or without one the least that any would.
    Cost resource = 0;
    RouteStatus status = RouteStatus::noPath;

    static TripOutcome of(const Route& route);
    bool operator==(const TripOutcome&) const = default;
};

struct LandmarkPlacing {
    std::size_t tripsDone = 0;
    std::vector<VertexId> vertices;

    bool operator==(const LandmarkPlacing&) const = default;
};

/// Where a batch of trips went. Unless routes are kept, memory grows by only four words for each trip.
struct Traffic {
    /// Travellers on each arc.
    Flow flow;
    std::vector<TripOutcome> outcomes;
    /// Empty unless they were asked for.
    KeptRoutes routes;
    /// These three count a trip once for each of its travellers.
    std::uint64_t trips = 0;
    std::uint64_t routed = 0;
    double totalCost = 0;
    /// Over the routed travellers, of the gap between a cost and its lower bound.
    double meanGap = 0;
    double worstGap = 0;

    std::uint64_t settled = 0;
    /// With AdaHeuris: the landmarks at the start, and after each move.
    std::vector<LandmarkPlacing> placings;
    double seconds = 0;

    /// Works out the counts, the total cost and the gaps from `outcomes`.
    void addUpOutcomes(std::span<const Trip> batch, const Metric& cost);
    std::size_t landmarkMoves() const { return placings.empty() ? 0 : placings.size() - 1; }
    /// The places in the batch of the trips that have no route.
    std::vector<std::size_t> unrouted() const;
};

/// Told of each of AdaHeuris's placings as it is made.
using LandmarkListener = std::function<void(const LandmarkPlacing&)>;

struct BatchOptions {
    Limits limits;
    LandmarkListener onLandmarks;
    /// If given, a route that does not use this road counts as none.
    RoadId onlyUsersOf = noRoad;
    /// Keeps AdaHeuris's landmarks where they are.
    bool fixedLandmarks = false;
    bool keepRoutes = false;
    /// Without this, the traffic has no flow.
    bool sumFlow = true;
};

/// The result is the same with any number of threads.
Traffic routeAll(const RoutingPlan& plan, std::span<const Trip> trips, const BatchOptions& options = {},
                 const Task& task = {});

} // namespace wayfront
