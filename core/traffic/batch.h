#pragma once

#include <wayfront/routing/plan.h>

namespace wayfront {

/// Where a batch of trips went. Routes are not kept, so memory grows by one word for each trip.
struct Traffic {
    /// Travellers on each arc.
    IdVector<ArcId, std::uint64_t> flow;
    /// For each trip, in ticks of the plan's cost; `unreachable` where there is no route.
    std::vector<Cost> costs;
    /// These three count a trip once for each of its travellers.
    std::uint64_t trips = 0;
    std::uint64_t routed = 0;
    double totalCost = 0;
    std::uint64_t settled = 0;
};

/// The result is the same with any number of threads.
Traffic routeAll(const RoutingPlan& plan, std::span<const Trip> trips, const Task& task = {});

} // namespace wayfront
