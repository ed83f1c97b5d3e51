#pragma once

#include "maps/demand/od_table.h"

namespace wayfront {

/// The ends of a table are no vertices, and so may be zones.
class ZonesNeeded : public FileError {
public:
    ZonesNeeded(const QString& path, const QString& cause);
};

/// An origin-destination table whose ends are vertices, places, or the zones of a model. Without `fractions`,
/// a column named count must have whole numbers. Throws FileError, with the line of a bad row.
std::vector<Trip> readTrips(DemandFile& file, const Network& network, const ReadContext& context,
                            bool fractions = true);

/// Sets each `count` from its `exactCount`, keeping the total. Returns whether any had a fraction.
bool roundCounts(std::span<Trip> trips);

} // namespace wayfront
