#pragma once

#include "core/support/random.h"
#include "maps/demand/counts.h"
#include "maps/demand/zones.h"

#include <memory>

namespace wayfront {

enum class DemandSource { random, areas, estimated, listed, zones, places };

/// Which trips are to be routed.
struct Demand {
    /// At most one of these four is set. With none, trips are at random.
    std::shared_ptr<const std::vector<Trip>> listed;
    std::shared_ptr<const ZoneDemand> zones;
    std::shared_ptr<const WeightedPlaces> weighted;
    /// From the map alone.
    bool estimated = false;

    /// Where the listed trips came from: in words, and as a file if that is known.
    QString fileName;
    DemandFile listedFile;

    std::size_t count = 10'000;
    /// An estimate has as many trips as the map suggests, whatever the count.
    bool peakHour = true;
    std::uint64_t seed = defaultSeed;
    /// Polygons in the plane of `places`, which on a map is Web Mercator. An empty one stands for everywhere.
    std::vector<Point> origins;
    std::vector<Point> destinations;
    /// Set if there is a polygon.
    std::shared_ptr<const IdVector<VertexId, Point>> places;

    /// May be null.
    std::shared_ptr<const Counts> counts;
    /// The trips are fitted to the counts.
    bool calibrated = false;

    DemandSource source() const;
    /// Whether its trips are those of a user's table, and so no invention.
    bool isFromTable() const { return listed || zones; }
    /// The files that it was read from, the table of trips first.
    std::vector<DemandFile> files() const;
    /// The same, but with the trips of `other` for its own, which are not yet fitted.
    Demand withTripsOf(Demand other) const;

    bool operator==(const Demand&) const = default;
};

/// A table of trips, between the zones of a second file if that has a path. Throws FileError.
Demand readDemand(DemandFile table, const DemandFile& zones, const Network& network,
                  const ReadContext& context, bool fractions = true);

} // namespace wayfront
