#pragma once

#include <wayfront/routing/trip.h>

namespace wayfront {

inline constexpr std::size_t maxTrips = 50'000'000;

/// Trips between different vertices of the largest strong component, so that every one has a route.
/// Throws std::invalid_argument if that component is a single vertex.
std::vector<Trip> randomTrips(const Graph& graph, std::size_t count, std::uint64_t seed);

} // namespace wayfront
