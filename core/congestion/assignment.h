#pragma once

#include "core/congestion/link_times.h"
#include "core/graph/turn_graph.h"
#include "core/routing/trip.h"

#include <wayfront/support/task.h>

namespace wayfront {

struct AssignmentOptions {
    /// It stops once the cost that all pay is within this share of what their best routes would cost.
    double gap = 1e-6;
    std::size_t maxIterations = 500;
    /// Multiplies every trip's travellers.
    double demandScale = 1;
    CostWeights weights;
    Rules rules = Rules::all;
    Edits edits;

    bool operator==(const AssignmentOptions&) const = default;
};

/// Traffic at which no driver could do better by another route: Wardrop's user equilibrium.
struct Assignment {
    LinkTimes links;
    IdVector<ArcId, double> volumes;
    /// The relative gap after each iteration.
    std::vector<double> gaps;
    bool converged = false;
    /// Beckmann's function, which the equilibrium minimises.
    double objective = 0;
    /// The time that all spend, at junctions too, without tolls and lengths.
    double totalTime = 0;
    /// Volume by length; 0 unless the network is a map.
    double totalMetres = 0;
    /// Vehicles that have a route, and those that have none and are left out.
    double assigned = 0;
    double unassigned = 0;
    double seconds = 0;

    double loadOf(ArcId arc) const { return volumes[arc] / links[arc].capacity; }
};

/// By gradient projection on paths. Departures and limits are not used. The result is the same with any
/// number of threads. Throws std::invalid_argument as `linkTimesOf` does.
Assignment assignTraffic(const Network& network, const Graph& graph, std::span<const Trip> trips,
                         const AssignmentOptions& options, const Task& task = {});

} // namespace wayfront
