#pragma once

#include "maps/demand/od_table.h"
#include "maps/demand/shapes.h"

namespace wayfront {

struct Zone {
    std::string id;
    /// Nothing if the table names it, and the file of zones does not.
    std::optional<Footprint> shape;
};

/// Trips between zones. It names no junction, so it suits any reading of the map.
struct ZoneDemand {
    DemandFile table;
    DemandFile shapes;
    std::vector<Zone> zones;
    std::vector<OdRow> flows;
};

/// The zones' id is the field whose values match most ends of the table. Throws FileError.
ZoneDemand readZoneDemand(DemandFile table, DemandFile shapes, const Network& network,
                          const ReadContext& context);

/// Places that send trips and draw them, such as those where people live and work.
struct WeightedPlaces {
    DemandFile file;
    std::vector<Footprint> shapes;
    /// These two for each shape.
    std::vector<double> origins;
    std::vector<double> destinations;
};

/// Throws FileError.
WeightedPlaces readWeightedPlaces(DemandFile file, const Network& network, const ReadContext& context);

} // namespace wayfront
