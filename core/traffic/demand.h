#pragma once

#include "core/graph/geometry.h"
#include "core/routing/pace_clock.h"
#include "core/routing/trip.h"

namespace wayfront {

inline constexpr std::size_t maxTrips = 50'000'000;

/// Trips between different vertices of the largest strong component, so that every one has a route.
/// Throws std::invalid_argument if that component is a single vertex.
std::vector<Trip> randomTrips(const Graph& graph, std::size_t count, std::uint64_t seed);

/// The same among `component`, from inside one polygon to inside another. `places` are the vertices in the
/// polygons' plane, and an empty polygon stands for everywhere. Throws std::invalid_argument if a polygon has
/// no usable vertex.
std::vector<Trip> tripsBetween(const std::vector<VertexId>& component,
                               const IdVector<VertexId, Point>& places, std::span<const Point> origins,
                               std::span<const Point> destinations, std::size_t count, std::uint64_t seed);

/// Gives a departure to the trips that have none of their own.
void departAt(std::span<Trip> trips, double seconds);

/// Nothing if every trip is at free flow.
std::optional<DepartureWindow> departuresOf(std::span<const Trip> trips);

} // namespace wayfront
