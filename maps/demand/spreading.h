#pragma once

#include "core/demand/homes.h"
#include "maps/demand/zones.h"

namespace wayfront {

/// Trips that have been given junctions, and what could not be.
struct SpreadTrips {
    std::vector<Trip> trips;
    /// For each zone or place: whether it has a street to begin on.
    std::vector<bool> placed;
    /// The flows with an end that has none.
    std::vector<OdRow> leftOut;
    /// The junctions that cannot reach most of the map, or be reached from there, in rising order.
    std::vector<VertexId> stranded;
};

/// Spreads each zone's trips over its homes, so that no single junction carries a zone. Throws Failure if
/// none can be placed.
SpreadTrips spreadTrips(const ZoneDemand& demand, std::span<const Home> homes, std::uint64_t seed,
                        const Task& task = {});

/// The same for `count` trips by a gravity model. `reach` is that of a Mass.
SpreadTrips spreadTrips(const WeightedPlaces& places, std::span<const Home> homes, std::size_t count,
                        double reach, std::uint64_t seed, const Task& task = {});

} // namespace wayfront
