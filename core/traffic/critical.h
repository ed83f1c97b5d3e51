#pragma once

#include "core/traffic/analysis.h"

namespace wayfront {

/// What closing one road, in both directions, would do.
struct CriticalRoad {
    RoadId road = noRoad;
    /// The sum of the travellers' delays, in which one who is cut off counts for `Criticality::cutOffCost`.
    /// On a map, no delay counts for more than that or twice the dearest trip.
    double harm = 0;
    double extraCost = 0;
    std::uint64_t travellers = 0;
    std::uint64_t cutOff = 0;
};

struct Criticality {
    /// The most harmful first. Roads whose closure would harm no one are left out.
    std::vector<CriticalRoad> roads;
    double cutOffCost = 0;
    /// How many closures had to be routed in full.
    std::size_t tried = 0;
    /// False at a time of day or with limits. Each harm is still exact then, but a road may have been missed.
    bool proven = true;
};

/// The `top` roads whose closure would do most harm; on a map, at most one of each street or chain. `run`
/// must have kept its routes. By default a trip that is cut off counts for the mean trip on a map, and
/// elsewhere for more than any route can cost. The trips of one of the `gates` count for nothing if a closure
/// cuts all of them off, as that only shows where the map ends.
Criticality findCriticalRoads(const Network& network, const TrafficRun& run, std::size_t top,
                              std::optional<double> cutOffCost = {}, const Task& task = {},
                              std::span<const VertexId> gates = {});

} // namespace wayfront
