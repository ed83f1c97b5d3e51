#pragma once

#include "core/graph/streets.h"
#include "core/traffic/batch.h"

// Questions about a batch that has been routed.

namespace wayfront {

/// A batch with all that is needed to ask more about it.
struct TrafficRun {
    std::shared_ptr<const RoutingPlan> plan;
    std::shared_ptr<const std::vector<Trip>> trips;
    Limits limits;
    Traffic traffic;
};

/// Whether the cost of each trip leaves room for a way through one of these arcs of the search graph, which
/// are in rising order. For a trip with no route, it is enough that there is such a way.
std::vector<bool> possibleUsers(const RoutingPlan& plan, std::span<const Trip> trips,
                                std::span<const TripOutcome> outcomes, std::span<const ArcId> arcs,
                                const Task& task);

struct RoadUsers {
    /// Places in the batch, rising.
    std::vector<std::size_t> trips;
    /// Of those trips alone.
    Flow flow;
    std::uint64_t travellers = 0;
};

/// The trips that use a road in either direction. As routes are not kept, it routes again those few for which
/// the road is no detour.
RoadUsers usersOf(const TrafficRun& run, RoadId road, const Task& task = {});

/// The busiest piece of a street.
struct BusyStreet {
    ArcId arc;
    /// On that arc, for each of the flows.
    std::vector<std::uint64_t> counts;
};

struct StreetRanking {
    /// The streets that are used, the busiest first.
    std::vector<BusyStreet> streets;
    /// Each road's place in `streets`, which is past the end for a street that no one uses.
    IdVector<RoadId, std::uint32_t> placeOf;
    /// As `numberCorridors` gives.
    IdVector<RoadId, std::uint32_t> streetOf;
};

/// Ranks by the least of several flows, so that what is busy in all comes first.
StreetRanking rankStreets(const Network& network, const Graph& graph, const std::vector<const Flow*>& flows);

enum class BusyIn : std::uint8_t { neither, first, second, both };

/// Whether each road is among the busiest tenth of those that a flow uses. The thesis calls a road that is
/// busy under both ALT and RevTree a trunk road.
IdVector<RoadId, BusyIn> findTrunkRoads(const Network& network, const Graph& graph, const Flow& first,
                                        const Flow& second);

/// How many times less a batch's algorithm settled and took, per trip, than Dijkstra's does.
struct AgainstDijkstra {
    std::size_t sample = 0;
    double settledRatio = 1;
    double timeRatio = 1;
};

/// Runs Dijkstra's algorithm, without limits, on up to 200 of the trips.
AgainstDijkstra compareWithDijkstra(const Network& network, const TrafficRun& run, const Task& task = {});

} // namespace wayfront
