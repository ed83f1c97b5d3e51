#include "core/routing/speeds.h"
#include "parts.h"

#include <QDir>

namespace wayfront {

// What was read from files of zones, places and counts is kept whole, so a project opens without those files.

namespace {

void addShape(QJsonObject& json, const Footprint& shape)
{
    json["at"] = toJson(shape.centre);
    QJsonArray rings;
    for (const std::vector<Point>& ring : shape.rings)
        rings.append(toJson(ring));
    if (!rings.isEmpty())
        json["rings"] = rings;
}

Footprint shapeFrom(const JsonValue& json)
{
    Footprint shape{json["at"].point(true)};
    for (const JsonValue& ring : json["rings"].list()) {
        if (shape.rings.emplace_back(ring.points(true)).size() < 3)
            throw ring.damage(Tr::tr("%1 must have three points or more"));
    }
    return shape;
}

} // namespace

QJsonObject fileToJson(const DemandFile& file, const QDir& folder)
{
    QJsonObject choices;
    for (const auto& [choice, decision] : file.decided)
        choices[choiceKeywords[static_cast<std::size_t>(choice)]] =
            QJsonObject{{"value", decision.value},
                        {"offered", QJsonArray::fromStringList(decision.offered)},
                        {"asked", !file.askedFor(choice).isEmpty()}};
    return {{"path", folder.relativeFilePath(QFileInfo(file.path).absoluteFilePath())}, {"choices", choices}};
}

DemandFile fileFrom(const JsonValue& json, const QDir& folder)
{
    DemandFile file{pathFrom(json["path"], folder)};
    for (std::size_t index = 0; index < choiceKeywords.size(); ++index) {
        const JsonValue stored = json["choices"][choiceKeywords[index]];
        if (!stored)
            continue;
        DemandFile::Decision& decision = file.decided[static_cast<Choice>(index)];
        decision.value = stored["value"].textOr();
        for (const JsonValue& offer : stored["offered"].list())
            decision.offered << offer.text();
        if (stored["asked"].flagOr(false))
            file.asked[static_cast<Choice>(index)] = decision.value;
    }
    return file;
}

QJsonObject zonesToJson(const ZoneDemand& demand, const QDir& folder)
{
    QJsonArray zones;
    for (const Zone& zone : demand.zones) {
        QJsonObject json{{"id", toQString(zone.id)}};
        if (zone.shape)
            addShape(json, *zone.shape);
        zones.append(json);
    }
    QJsonArray flows;
    for (const OdRow& flow : demand.flows) {
        QJsonObject json{{"from", static_cast<qint64>(flow.from)},
                         {"to", static_cast<qint64>(flow.to)},
                         {"count", flow.trip.travellers()}};
        if (flow.trip.timed())
            json["depart_s"] = flow.trip.departure;
        if (flow.trip.limit != Trip::unset)
            json["limit"] = flow.trip.limit;
        flows.append(json);
    }
    return {{"table", fileToJson(demand.table, folder)},
            {"shapes", fileToJson(demand.shapes, folder)},
            {"all", zones},
            {"flows", flows}};
}

ZoneDemand zonesFrom(const JsonValue& json, const QDir& folder)
{
    ZoneDemand demand{fileFrom(json["table"], folder), fileFrom(json["shapes"], folder)};
    for (const JsonValue& zone : json["all"].list())
        demand.zones.push_back(
            {zone["id"].utf8(), zone["at"] ? std::optional(shapeFrom(zone)) : std::nullopt});
    const double last = static_cast<double>(demand.zones.size()) - 1;
    for (const JsonValue& flow : json["flows"].list())
        demand.flows.push_back(
            {static_cast<std::uint32_t>(flow["from"].number(0, last)),
             static_cast<std::uint32_t>(flow["to"].number(0, last)),
             {.departure = flow["depart_s"].numberOr(Trip::unset, 0, secondsPerDay),
              .limit = flow["limit"].numberOr(Trip::unset, 0, std::numeric_limits<double>::max()),
              .exactCount = flow["count"].number(0, 1e9)}});
    return demand;
}

QJsonObject placesToJson(const WeightedPlaces& places, const QDir& folder)
{
    QJsonArray all;
    for (std::size_t index = 0; index < places.shapes.size(); ++index) {
        QJsonObject json{{"origins", places.origins[index]}, {"destinations", places.destinations[index]}};
        addShape(json, places.shapes[index]);
        all.append(json);
    }
    return {{"file", fileToJson(places.file, folder)}, {"all", all}};
}

WeightedPlaces placesFrom(const JsonValue& json, const QDir& folder)
{
    WeightedPlaces places{fileFrom(json["file"], folder)};
    for (const JsonValue& place : json["all"].list()) {
        places.shapes.push_back(shapeFrom(place));
        places.origins.push_back(place["origins"].number(0, 1e15));
        places.destinations.push_back(place["destinations"].number(0, 1e15));
    }
    return places;
}

QJsonObject countsToJson(const Counts& counts, const QDir& folder)
{
    QJsonArray sites;
    for (const CountSite& site : counts.sites) {
        QJsonObject json{{"id", toQString(site.id)},
                         {"at", toJson(site.place)},
                         {"road", toQString(site.road)},
                         {"count", site.count}};
        if (site.bearing)
            json["bearing"] = *site.bearing;
        if (site.year > 0)
            json["year"] = site.year;
        if (site.estimated)
            json["estimated"] = true;
        if (site.movedTo)
            json["moved_to"] = toJson(*site.movedTo);
        if (site.leftOut)
            json["left_out"] = true;
        sites.append(json);
    }
    return {{"file", fileToJson(counts.file, folder)},
            {"traffic", toQString(counts.traffic)},
            {"daily", counts.daily},
            {"peak_share", counts.peakShare},
            {"sites", sites}};
}

Counts countsFrom(const JsonValue& json, const QDir& folder)
{
    Counts counts{.file = fileFrom(json["file"], folder),
                  .traffic = json["traffic"].textOr("motor").toStdString(),
                  .daily = json["daily"].flagOr(false),
                  .peakShare = json["peak_share"].numberOr(Counts().peakShare, 0.01, 1)};
    for (const JsonValue& site : json["sites"].list())
        counts.sites.push_back(
            {.id = site["id"].utf8(),
             .place = site["at"].point(true),
             .road = site["road"].textOr().toStdString(),
             .bearing = site["bearing"] ? std::optional(site["bearing"].number(0, 360)) : std::nullopt,
             .count = site["count"].number(0, 1e15),
             .year = static_cast<int>(site["year"].numberOr(0, 0, 9999)),
             .estimated = site["estimated"].flagOr(false),
             .movedTo = site["moved_to"] ? std::optional(site["moved_to"].point(true)) : std::nullopt,
             .leftOut = site["left_out"].flagOr(false)});
    return counts;
}

} // namespace wayfront
