#pragma once

#include "core/congestion/link_times.h"
#include "core/graph/turn_graph.h"
#include "core/routing/trip.h"

#include <wayfront/support/task.h>

namespace wayfront {

class RoutingPlan;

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

/// What some vehicles spend together.
struct TravelTotals {
    double vehicles = 0;
    /// At junctions too, without tolls and lengths.
    double time = 0;
    /// What the same routes would take on empty roads.
    double freeFlowTime = 0;
    /// 0 unless the network is a map.
    double metres = 0;

    void add(const TravelTotals& other);
    double meanTime() const { return vehicles > 0 ? time / vehicles : 0; }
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
    /// Of all who have a route.
    TravelTotals totals;
    /// The same for each pair of stops, in an order that depends only on the trips.
    std::vector<TravelTotals> byPair;
    /// Vehicles that have no route, and are left out.
    double unassigned = 0;
    double seconds = 0;
    /// The paths in use, from which another assignment can start. Null unless they were asked for.
    struct Paths;
    std::shared_ptr<const Paths> paths;

    double loadOf(ArcId arc) const { return volumes[arc] / links[arc].capacity; }
};

/// What an assignment may take from other work, and give to it.
struct AssignmentAids {
    /// One of the same trips, which has kept its paths and differs only in its edits. Drivers start out on
    /// their old routes, so it is quicker, and fewer move who need not.
    const Assignment* from = nullptr;
    /// A plan with the same rules, whose preparation is shared. It makes no difference to the result.
    const RoutingPlan* like = nullptr;
    bool keepPaths = false;
    /// Told after each iteration but the last, with only the links, the volumes and the gaps so far.
    std::function<void(const std::function<Assignment()>&)> onIteration;
};

/// By gradient projection on paths. Departures and limits are not used. The result is the same with any
/// number of threads. Throws std::invalid_argument as `linkTimesOf` does.
Assignment assignTraffic(const Network& network, const Graph& graph, std::span<const Trip> trips,
                         const AssignmentOptions& options, const Task& task = {},
                         const AssignmentAids& aids = {});

/// Two assignments of the same trips. Totals that left out those who are cut off on only one side would make
/// a closure look like a gain.
struct AssignmentChange {
    /// Of the vehicles that have a route both times.
    TravelTotals before;
    TravelTotals after;
    double cutOff = 0;
    /// They had no route before.
    double connected = 0;
};

AssignmentChange compareAssignments(const Assignment& before, const Assignment& after);

} // namespace wayfront
