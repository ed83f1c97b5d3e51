#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// What can be reached from a source, in bands of cost.
struct Isochrones {
    /// In the units of the cost, rising.
    std::vector<double> limits;
    /// The cost to each vertex in those units; infinite if it cannot be reached.
    IdVector<VertexId, double> costs;
    /// The first band within which a road can be driven from end to end; `limits.size()` if there is none.
    IdVector<RoadId, std::uint8_t> bandOfRoad;

    std::size_t bandOf(double cost) const;
    /// How many vertices lie within each limit.
    std::vector<std::size_t> reached() const;
};

inline constexpr std::size_t defaultBands = 6;
inline constexpr std::size_t maxBands = 12;

/// From the trip's source at its departure. With a `step` of 0 it chooses a round one, so that the bands
/// cover nearly all that can be reached.
Isochrones findIsochrones(const Network& network, const RoutingPlan& plan, const Trip& trip, double step = 0,
                          std::size_t bands = defaultBands);

/// The cost of a trip for a departure every quarter of an hour, from 00:00 to 24:00, as pairs of departure
/// and cost in seconds. Empty if it has no route. The plan needs speeds.
std::vector<std::pair<double, double>> costByDeparture(const RoutingPlan& plan, const Trip& trip,
                                                       const Limits& limits = {}, const Task& task = {},
                                                       std::span<const Stop> vias = {});

} // namespace wayfront
