#pragma once

#include "core/graph/network.h"
#include "core/routing/trip.h"
#include "maps/read_options.h"

namespace wayfront {

/// A table with `source,target` or `from_lat,from_lon,to_lat,to_lon`, and optionally `depart`, `limit` and
/// `count`; or a matrix of counts. On a model with zones, other headings for the ends mean zones. Throws
/// FileError, with the line of a bad row.
std::vector<Trip> readTrips(const QString& path, const Network& network, const ReadContext& context);

/// The same for congestion, where a count may have a fraction.
std::vector<Trip> readDemand(const QString& path, const Network& network, const ReadContext& context);

/// Sets each `count` from its `exactCount`, keeping the total. Returns whether any had a fraction.
bool roundCounts(std::span<Trip> trips);

} // namespace wayfront
