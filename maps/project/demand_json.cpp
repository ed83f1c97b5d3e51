#include "core/routing/speeds.h"
#include "core/traffic/demand.h"
#include "maps/geo/earth.h"
#include "maps/readers/trips.h"
#include "parts.h"

namespace wayfront {

namespace {

QJsonObject tripToJson(const Trip& trip, const Network& network)
{
    QJsonObject json{{"from", toQString(network.labels[trip.source])},
                     {"to", toQString(network.labels[trip.target])}};
    if (network.geographic)
        json["ends"] = toJson(std::array{network.positions[trip.source], network.positions[trip.target]});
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
    std::vector<Trip> trips;
    for (const JsonValue& item : json.list()) {
        const std::vector<Point> places = item["ends"].points(true);
        const auto endAt = [&](const char* key, std::size_t index) {
            const VertexId vertex = finder.byLabel(item[key].utf8());
            if (vertex != noVertex || !network.geographic || index >= places.size())
                return vertex;
            warnings.count(Tr::tr("Ends of trips moved to the nearest junction, as their own is gone"));
            return finder.snap(places[index], warnings);
        };
        const Trip trip{.source = endAt("from", 0),
                        .target = endAt("to", 1),
                        .line = static_cast<std::uint32_t>(item["line"].numberOr(0, 0, 4e9)),
                        .departure = item["depart_s"].numberOr(Trip::unset, 0, secondsPerDay),
                        .limit = item["limit"].numberOr(Trip::unset, 0, std::numeric_limits<double>::max()),
                        .exactCount = item["count"].numberOr(1, 0, 1e9)};
        if (trip.source == noVertex || trip.target == noVertex)
            warnings.count(Tr::tr("Trips left out, as the network no longer has one of their ends"));
        else
            trips.push_back(trip);
    }
    roundCounts(trips);
    return trips;
}

} // namespace

QJsonObject demandToJson(const Demand& demand, const Network& network)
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
    }
    return json;
}

Demand demandFrom(const JsonValue& json, const Network& network, Warnings& warnings)
{
    Demand demand;
    demand.count =
        static_cast<std::size_t>(json["count"].numberOr(static_cast<double>(demand.count), 1, maxTrips));
    demand.seed = static_cast<std::uint64_t>(json["seed"].numberOr(defaultSeed, 0, 0x1p53));
    if (std::vector<Trip> trips = tripsFrom(json["listed"], network, warnings); !trips.empty()) {
        demand.listed = std::make_shared<const std::vector<Trip>>(std::move(trips));
        demand.fileName = json["listed_from"].textOr(Tr::tr("the project"));
    }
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

} // namespace wayfront
