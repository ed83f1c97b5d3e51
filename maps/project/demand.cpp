#include "demand.h"

#include "maps/demand/trips.h"

namespace wayfront {

DemandSource Demand::source() const
{
    if (isFromTable())
        return listed ? DemandSource::listed : DemandSource::zones;
    if (weighted || estimated)
        return weighted ? DemandSource::places : DemandSource::estimated;
    return places ? DemandSource::areas : DemandSource::random;
}

std::vector<DemandFile> Demand::files() const
{
    if (zones)
        return {zones->table, zones->shapes};
    if (weighted)
        return {weighted->file};
    return listed && !listedFile.path.isEmpty() ? std::vector{listedFile} : std::vector<DemandFile>();
}

Demand Demand::withTripsOf(Demand other) const
{
    other.count = count;
    other.peakHour = peakHour;
    other.seed = seed;
    other.counts = counts;
    other.calibrated = false;
    return other;
}

Demand readDemand(DemandFile table, const DemandFile& zones, const Network& network,
                  const ReadContext& context, bool fractions)
{
    if (!zones.path.isEmpty())
        return {.zones =
                    std::make_shared<ZoneDemand>(readZoneDemand(std::move(table), zones, network, context))};
    const auto trips = std::make_shared<std::vector<Trip>>(readTrips(table, network, context, fractions));
    return {.listed = trips, .fileName = table.name(), .listedFile = table};
}

} // namespace wayfront
