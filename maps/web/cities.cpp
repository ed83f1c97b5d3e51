#include "cities.h"

#include "maps/files/output_file.h"
#include "maps/geo/earth.h"
#include "maps/osm/read_osm.h"
#include "maps/web/disk_cache.h"

#include <QDir>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QScopeGuard>
#include <QSettings>
#include <QUrlQuery>

namespace wayfront {
namespace {

/// Nominatim allows one request a second, from all of a user's programs together. They take turns by a lock
/// in the cache, and a file there has the time of the last answer.
HttpReply fetchInTurn(const QUrl& url, const Task& task)
{
    constexpr qint64 pauseMs = 1100;
    const QString folder = DiskCache("turns", url.host()).folder();
    const bool shared = QDir().mkpath(folder) && QFileInfo(folder).isWritable();
    QLockFile lock(folder + "/lock");
    while (shared && !lock.tryLock(50) && lock.error() == QLockFile::LockFailedError)
        task.throwIfStopped();

    // Without a record, the only safe course is to wait each time.
    QFile last(folder + "/last");
    const qint64 since = shared && last.open(QIODevice::ReadWrite | QIODevice::Unbuffered)
                             ? QDateTime::currentMSecsSinceEpoch() - last.readAll().toLongLong()
                             : 0;
    waitSeconds(static_cast<double>(std::clamp<qint64>(pauseMs - since, 0, pauseMs)) / 1000, task);
    const auto record = [&last] {
        if (last.isOpen() && last.seek(0))
            last.write(QByteArray::number(QDateTime::currentMSecsSinceEpoch()));
    };
    // Before as well, in case the program is stopped while it waits for the answer.
    record();
    const auto recordAfter = qScopeGuard(record);
    return fetch({url}, task);
}

QByteArray overpassQuery(const Box& area)
{
    QStringList classes;
    for (const std::string_view name :
         std::span(roadClassNames).first(static_cast<std::size_t>(RoadClass::ferry)))
        classes << toQString(name);
    classes << "bridleway" << "bus_guideway" << "corridor" << "platform";
    // These are most of a city's data, and would make a large area too much for the server.
    const QString detail = squareKmOf(area) <= maxDetailedSquareKm
                               ? "wr[building];way[landuse];way[leisure=pitch];way[waterway=stream];"
                               : "";
    const QString query =
        "[out:xml][timeout:180][bbox:%1,%2,%3,%4];(way[highway~\"^(%5)$\"];way[route=ferry];relation[type~\"^"
        "restriction\"];"
        "way[natural~\"^(water|coastline|wood)$\"];relation[natural~\"^(water|wood)$\"];"
        "way[waterway~\"^(river|canal|riverbank|dock)$\"];wr[leisure~\"^(park|golf_course)$\"];"
        "wr[landuse~\"^(forest|residential|commercial|retail|industrial|cemetery)$\"];"
        "way[railway~\"^(rail|light_rail|narrow_gauge)$\"];node[place][name];node[railway=station];node["
        "natural~\"^(bay|strait)$\"]"
        ";%6"
        "nwr[amenity~\"^(fire_station|police|hospital|school)$\"];nwr[emergency=ambulance_station];);"
        // Bus routes come without their members, which may run across a whole country.
        "(._;>;relation[route~\"^(bus|trolleybus)$\"];);out body;";
    return "data=" + QUrl::toPercentEncoding(query.arg(area.low.y, 0, 'f', 6)
                                                 .arg(area.low.x, 0, 'f', 6)
                                                 .arg(area.high.y, 0, 'f', 6)
                                                 .arg(area.high.x, 0, 'f', 6)
                                                 .arg(classes.join('|'), detail));
}

} // namespace

Endpoints Endpoints::saved()
{
    const QSettings settings;
    const Endpoints usual;
    return {settings.value("servers/tiles", usual.tiles).toString(),
            settings.value("servers/nominatim", usual.nominatim).toString(),
            settings.value("servers/overpass", usual.overpass).toString()};
}

void Endpoints::save() const
{
    QSettings settings;
    const Endpoints usual;
    for (const auto& [key, member] : {std::pair("servers/tiles", &Endpoints::tiles),
                                      {"servers/nominatim", &Endpoints::nominatim},
                                      {"servers/overpass", &Endpoints::overpass}})
        (this->*member).isEmpty() || this->*member == usual.*member ? settings.remove(key)
                                                                    : settings.setValue(key, this->*member);
}

std::vector<FoundPlace> findPlaces(const QString& name, const QString& nominatim, const Task& task)
{
    QUrl url = webAddress(nominatim);
    QUrlQuery query(url);
    query.addQueryItem("format", "jsonv2");
    query.addQueryItem("limit", "8");
    query.addQueryItem("q", QUrl::toPercentEncoding(name.simplified()));
    url.setQuery(query);
    const DiskCache cache("places", nominatim);
    const QString key = name.simplified().toLower();
    const std::optional<DiskCache::Entry> kept = cache.find(key);
    QJsonDocument answer = kept && !kept->expired ? QJsonDocument::fromJson(kept->bytes) : QJsonDocument();
    if (!answer.isArray()) {
        HttpReply reply = fetchInTurn(url, task);
        answer = QJsonDocument::fromJson(reply.body);
        if (!reply.problem.isEmpty() || !answer.isArray())
            throw Failure(
                Tr::tr("the search failed: %1")
                    .arg(reply.problem.isEmpty()
                             ? Tr::tr("%1 answers with something other than a list of places").arg(url.host())
                             : reply.problem));
        reply.expires = {};
        cache.keep(key, reply);
    }
    std::vector<FoundPlace> places;
    for (const QJsonValue place : answer.array()) {
        const auto side = [&place](int index) { return place["boundingbox"][index].toVariant().toDouble(); };
        Box area{{side(2), side(0)}, {side(3), side(1)}};
        if (place["boundingbox"].toArray().size() != 4 || area.empty() || !(std::abs(area.centre().y) < 85) ||
            !(std::abs(area.centre().x) <= 180))
            continue;
        const Point least{0.01 / std::cos(area.centre().y * std::numbers::pi / 180), 0.01};
        area.include(Box{area.centre() - least, area.centre() + least});
        places.push_back({place["display_name"].toString().simplified().left(200), area});
    }
    return places;
}

double squareKmOf(const Box& lonLat)
{
    const Point centre = lonLat.centre();
    return metresBetween(centre, centre + Point{1e-3, 0}) * lonLat.width() *
           metresBetween(centre, centre + Point{0, 1e-3}) * lonLat.height();
}

void downloadRoads(const Box& lonLat, const QString& overpass, const QString& path, const Task& task,
                   const std::function<void(const QString&)>& tell)
{
    if (!(squareKmOf(lonLat) <= maxDownloadSquareKm))
        throw Failure(Tr::tr("the area has %1 km², which is past the limit of %2; take a part of it, or open "
                             "a ready-made extract")
                          .arg(squareKmOf(lonLat), 0, 'f', 0)
                          .arg(maxDownloadSquareKm));
    checkWritable(path);
    const HttpRequest request{webAddress(overpass), overpassQuery(lonLat), 200, maxFileBytes};
    HttpReply reply = fetch(request, task.stage(0, 0.9));
    for (int attempt = 1; attempt <= 3 && (reply.status == 429 || reply.status == 504); ++attempt) {
        const int seconds =
            std::min(reply.retryAfterSeconds > 0 ? reply.retryAfterSeconds : 10 * attempt, 120);
        if (tell)
            tell(Tr::tr("The server is busy; asking again in %1 s").arg(seconds));
        waitSeconds(seconds, task);
        reply = fetch(request, task.stage(0, 0.9));
    }
    if (!reply.problem.isEmpty())
        throw Failure(Tr::tr("nothing was saved: %1").arg(reply.problem));
    InputFile answer{Tr::tr("nothing was saved; the answer from %1").arg(request.url.host()),
                     {},
                     reply.body.toStdString()};
    if (!looksLikeOsm(answer))
        throw FileError(answer.name, Tr::tr("it is a web page or other text, and not map data"));
    Warnings warnings;
    const ReadOptions options;
    readOsm(std::move(answer), {options, warnings, task.stage(0.9, 1)});
    writeFile(path, [&reply](QIODevice& file) { file.write(reply.body); });
}

} // namespace wayfront
