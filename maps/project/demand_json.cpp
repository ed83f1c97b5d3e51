#include "core/routing/speeds.h"
#include "core/traffic/demand.h"
#include "maps/demand/trips.h"
#include "maps/geo/earth.h"
#include "maps/geo/road_finder.h"
#include "maps/geo/road_shapes.h"
#include "parts.h"

#include <QDir>

namespace wayfront {

namespace {

QJsonObject tripToJson(const Trip& trip, const Network& network)
{
    QJsonObject json{{"from", toQString(network.labels[trip.source])},
                     {"to", toQString(network.labels[trip.target])}};
    if (network.geographic)
        json["ends"] = toJson(std::array{positionOf(network, trip.from()), positionOf(network, trip.to())});
    // An end that lies along a road is known by its place alone.
    if (trip.from().alongRoad())
        json.remove("from");
    if (trip.to().alongRoad())
        json.remove("to");
    if (trip.travellers() != 1)
        json["count"] = trip.travellers();
    if (trip.timed())
        json["depart_s"] = trip.departure;
    if (trip.limit != Trip::unset)
        json["limit"] = trip.limit;
    if (trip.line > 0)
        json["line"] = static_cast<qint64>(trip.line);
    return json;
}

std::vector<Trip> tripsFrom(const JsonValue& json, const Network& network, Warnings& warnings)
{
    VertexFinder finder(network);
    TripPlacer placer(network);
    std::vector<Trip> trips;
    for (const JsonValue& item : json.list()) {
        const std::vector<Point> places = item["ends"].points(true);
        const auto endAt = [&](const char* key, std::size_t index) -> Place {
            const bool placed = network.geographic && index < places.size();
            if (placed && !item[key])
                return finder.placeAt(places[index], warnings);
            const VertexId vertex = finder.byLabel(item[key].utf8());
            if (!placed || (vertex != noVertex && !network.closedRoads.hasJunction(vertex)))
                return vertex;
            warnings.count(
                Tr::tr("Ends of trips moved to the nearest road, as their own junction is gone or closed"));
            return finder.placeAt(places[index], warnings);
        };
        const std::array ends{endAt("from", 0), endAt("to", 1)};
        Trip trip{.line = static_cast<std::uint32_t>(item["line"].numberOr(0, 0, 4e9)),
                  .departure = item["depart_s"].numberOr(Trip::unset, 0, secondsPerDay),
                  .limit = item["limit"].numberOr(Trip::unset, 0, std::numeric_limits<double>::max()),
                  .exactCount = item["count"].numberOr(1, 0, 1e9)};
        if (std::ranges::count(ends, Place()) > 0) {
            warnings.count(Tr::tr("Trips left out, as the network no longer has one of their ends"));
            continue;
        }
        placer.place(trip, ends, warnings);
        trips.push_back(trip);
    }
    roundCounts(trips);
    return trips;
}

void takeWhatNeedsAMap(const JsonValue& json, const Network& network, const QDir& folder, Demand& demand,
                       Warnings& warnings)
{
    if (!network.geographic) {
        if (json["zones"] || json["places"] || json["counts"])
            warnings.add(
                Tr::tr("The zones, places and counts were dropped, as the network is no longer a map"));
        return;
    }
    demand.peakHour = json["peak_hour"].flagOr(true);
    if (json["counts"]) {
        demand.counts = std::make_shared<Counts>(countsFrom(json["counts"], folder));
        demand.calibrated = json["calibrated"].flagOr(false);
    }
    if (demand.listed)
        return;
    if (json["zones"])
        demand.zones = std::make_shared<ZoneDemand>(zonesFrom(json["zones"], folder));
    else if (json["places"])
        demand.weighted = std::make_shared<WeightedPlaces>(placesFrom(json["places"], folder));
    else
        demand.estimated = json["estimated"].flagOr(false);
}

} // namespace

QJsonObject demandToJson(const Demand& demand, const Network& network, const QDir& folder)
{
    QJsonObject json{{"count", static_cast<qint64>(demand.count)},
                     {"seed", static_cast<qint64>(demand.seed)}};
    for (auto [key, ring] :
         {std::pair("origins", demand.origins), std::pair("destinations", demand.destinations)}) {
        if (network.geographic)
            std::ranges::transform(ring, ring.begin(), fromMercator);
        if (!ring.empty())
            json[key] = toJson(ring);
    }
    if (demand.listed) {
        QJsonArray trips;
        for (const Trip& trip : *demand.listed)
            trips.append(tripToJson(trip, network));
        json["listed"] = trips;
        json["listed_from"] = demand.fileName;
        if (!demand.listedFile.path.isEmpty())
            json["listed_file"] = fileToJson(demand.listedFile, folder);
    }
    if (demand.estimated)
        json["estimated"] = true;
    if (!demand.peakHour)
        json["peak_hour"] = false;
    if (demand.zones)
        json["zones"] = zonesToJson(*demand.zones, folder);
    if (demand.weighted)
        json["places"] = placesToJson(*demand.weighted, folder);
    if (demand.counts) {
        json["counts"] = countsToJson(*demand.counts, folder);
        json["calibrated"] = demand.calibrated;
    }
    return json;
}

Demand demandFrom(const JsonValue& json, const Network& network, const QDir& folder, Warnings& warnings)
{
    Demand demand;
    demand.count =
        static_cast<std::size_t>(json["count"].numberOr(static_cast<double>(demand.count), 1, maxTrips));
    demand.seed = static_cast<std::uint64_t>(json["seed"].numberOr(defaultSeed, 0, 0x1p53));
    if (std::vector<Trip> trips = tripsFrom(json["listed"], network, warnings); !trips.empty()) {
        demand.listed = std::make_shared<const std::vector<Trip>>(std::move(trips));
        demand.fileName = json["listed_from"].textOr(Tr::tr("the project"));
        if (json["listed_file"])
            demand.listedFile = fileFrom(json["listed_file"], folder);
    }
    takeWhatNeedsAMap(json, network, folder, demand, warnings);
    if (!json["origins"] && !json["destinations"])
        return demand;
    if (network.positions.empty()) {
        warnings.add(
            Tr::tr("The areas of the trips were dropped, as the graph has changed and was laid out anew"));
        return demand;
    }
    const auto flat = [&](std::vector<Point> points) {
        if (network.geographic)
            std::ranges::transform(points, points.begin(), toMercator);
        return points;
    };
    demand.origins = flat(json["origins"].points(network.geographic));
    demand.destinations = flat(json["destinations"].points(network.geographic));
    const std::vector<Point> places = flat(network.positions);
    demand.places = std::make_shared<IdVector<VertexId, Point>>(places.begin(), places.end());
    return demand;
}

Demand carriedOver(const Demand& demand, const Network& from, const Network& to, Warnings& warnings)
{
    const QDir folder = QDir::root();
    return demandFrom(JsonValue(demandToJson(demand, from, folder)), to, folder, warnings);
}

} // namespace wayfront
