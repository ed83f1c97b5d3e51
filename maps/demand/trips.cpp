#include "trips.h"

#include "maps/demand/zone_trips.h"
#include "maps/geo/road_finder.h"
#include "maps/geo/vertex_finder.h"

namespace wayfront {

namespace {

FileError errorIn(const DemandFile& file, const OdRow& row, const QString& cause)
{
    return row.trip.line > 0 ? FileError(file.path, row.trip.line, cause) : FileError(file.path, cause);
}

std::vector<Trip> tripsBetweenZones(const OdTable& table, const DemandFile& file, ZoneTrips& zones)
{
    std::vector<Trip> trips;
    for (const OdRow& row : table.rows) {
        for (const std::uint32_t end : {row.from, row.to}) {
            if (!zones.has(table.ends[end].label))
                throw errorIn(
                    file, row,
                    Tr::tr(
                        "no node is in zone %1; for trips between nodes, name the columns source and target")
                        .arg(excerpt(table.ends[end].label)));
        }
        zones.add(row.trip, table.ends[row.from].label, table.ends[row.to].label, trips);
    }
    return trips;
}

std::vector<Trip> tripsBetweenPlaces(const OdTable& table, const DemandFile& file, const Network& network,
                                     VertexFinder& finder, const ReadContext& context)
{
    TripPlacer placer(network);
    std::vector<std::optional<Place>> places(table.ends.size());
    const auto isVertex = [&finder](const OdTable::End& end) {
        return end.lonLat || finder.byLabel(end.label) != noVertex;
    };
    std::vector<Trip> trips;
    trips.reserve(table.rows.size());
    for (const OdRow& row : table.rows) {
        context.task.throwIfStopped();
        for (const std::uint32_t index : {row.from, row.to}) {
            const OdTable::End& end = table.ends[index];
            try {
                if (!places[index])
                    places[index] = end.lonLat ? finder.placeAt(*end.lonLat, context.warnings)
                                               : finder.findPlace(end.label, context.warnings);
            } catch (const Failure& failure) {
                if (network.geographic && !table.endsAreNodes && trips.empty() &&
                    std::ranges::none_of(table.ends, isVertex))
                    throw ZonesNeeded(
                        file.path,
                        Tr::tr("its ends, such as %1, are no junctions of this map").arg(excerpt(end.label)));
                throw errorIn(file, row, failure.what());
            }
        }
        placer.place(trips.emplace_back(row.trip), {*places[row.from], *places[row.to]}, context.warnings);
    }
    return trips;
}

} // namespace

ZonesNeeded::ZonesNeeded(const QString& path, const QString& cause)
    : FileError(path, cause, {.onCommandLine = Tr::tr("if they are zones, give their shapes with --zones")})
{
}

bool roundCounts(std::span<Trip> trips)
{
    bool rounded = false;
    // What is rounded off one trip is carried to the next. Starting just under 1 leaves no demand with no
    // one.
    double carried = 1 - 1e-6;
    for (Trip& trip : trips) {
        const double exact = trip.travellers();
        const bool whole = exact == std::floor(exact);
        trip.count = static_cast<std::uint32_t>(whole ? exact : exact + carried);
        trip.exactCount = whole ? Trip::unset : exact;
        carried += exact - trip.count;
        rounded = rounded || !whole;
    }
    return rounded;
}

std::vector<Trip> readTrips(DemandFile& file, const Network& network, const ReadContext& context,
                            bool fractions)
{
    VertexFinder finder(network);
    ZoneTrips zones(network);
    const auto isEnd = [&](std::string_view label) {
        return zones.has(label) || finder.byLabel(label) != noVertex;
    };
    const OdTable table = readOdTable(file, {isEnd, network.traveller, fractions}, context);
    std::vector<Trip> trips = !network.zones.empty() && !table.endsAreNodes
                                  ? tripsBetweenZones(table, file, zones)
                                  : tripsBetweenPlaces(table, file, network, finder, context);
    if (roundCounts(trips) && !fractions)
        context.warnings.add(Tr::tr("Fractions of trips were rounded, keeping their total"));
    return trips;
}

} // namespace wayfront
