#include "maps/roads/map_builder.h"
#include "maps/web/disk_cache.h"
#include "tile_source.h"

#include <QDeadlineTimer>

#include <mutex>

namespace wayfront {
namespace {

/// A captive portal answers every request with a page, which must not be kept.
bool isPicture(const QByteArray& bytes)
{
    return bytes.startsWith("\x89PNG") || bytes.startsWith("\xff\xd8") || bytes.startsWith("GIF8") ||
           bytes.startsWith("RIFF");
}

class WebTiles : public TileSource {
public:
    explicit WebTiles(const QString& pattern) : cache_("tiles", pattern) { url = pattern; }

    void load(std::span<const TileKey> keys, double seconds, const std::function<void(Tile)>& take,
              const Task& task) const override
    {
        constexpr int daysKeptForOffline = 30;
        std::call_once(pruned_, [this] { cache_.prune(daysKeptForOffline); });
        std::vector<HttpRequest> requests;
        // Each with its expired copy, if there is one.
        std::vector<std::optional<Tile>> awaited;
        for (const TileKey key : keys) {
            task.throwIfStopped();
            const QString address = QString(url)
                                        .replace("{z}", QString::number(key.zoom))
                                        .replace("{x}", QString::number(key.x))
                                        .replace("{y}", QString::number(key.y))
                                        .replace("{-y}", QString::number((1 << key.zoom) - 1 - key.y));
            const QUrl own(address);
            if (const DiskCache::Entry kept =
                    cache_.find(own.toString()).value_or(DiskCache::Entry{{}, true});
                kept.expired) {
                requests.push_back({.url = own, .known = kept.validators});
                awaited.emplace_back(Tile{key, kept.bytes});
            } else {
                take({key, kept.bytes});
            }
        }
        const QDeadlineTimer deadline(static_cast<qint64>(seconds * 1000));
        QString problem = Tr::tr("they did not come in time");
        const auto onReply = [&](std::size_t index, HttpReply reply) {
            Tile tile = *std::exchange(awaited[index], std::nullopt);
            if (reply.status == 304 && !tile.bytes.isEmpty()) {
                reply.body = tile.bytes;
                reply.validators = requests[index].known;
                cache_.keep(requests[index].url.toString(), reply);
            } else if (reply.problem.isEmpty() && isPicture(reply.body)) {
                cache_.keep(requests[index].url.toString(), reply);
                tile.bytes = reply.body;
            } else if (tile.bytes.isEmpty()) {
                tile.problem = reply.problem.isEmpty()
                                   ? Tr::tr("%1 answers with something other than a picture")
                                         .arg(requests[index].url.host())
                                   : reply.problem;
            }
            take(std::move(tile));
            // A server that is away, or that says no, is not asked for the rest.
            const bool hopeless = reply.status == 0 || reply.status == 403 || reply.status == 429;
            problem = hopeless ? reply.problem : problem;
            return !hopeless && !deadline.hasExpired();
        };
        if (!requests.empty())
            fetchAll(requests, onReply, task);
        for (const std::optional<Tile>& tile : awaited) {
            if (tile)
                take({tile->key, tile->bytes, false, tile->bytes.isEmpty() ? problem : QString()});
        }
    }

private:
    DiskCache cache_;
    mutable std::once_flag pruned_;
};

} // namespace

std::unique_ptr<TileSource> openWebTiles(QString url)
{
    url = url.trimmed().replace("{s}", "a").replace("{r}", "");
    if (!url.contains('{'))
        url += url.endsWith('/') ? "{z}/{x}/{y}.png" : "/{z}/{x}/{y}.png";
    const QString host = webAddress(url).host();
    if (!url.contains("{z}") || !url.contains("{x}") || (!url.contains("{y}") && !url.contains("{-y}")))
        throw Failure(
            Tr::tr("a tile address needs {z}, {x} and {y}, as in https://example.org/{z}/{x}/{y}.png"));
    auto tiles = std::make_unique<WebTiles>(url);
    tiles->attribution =
        host.contains("openstreetmap.") ? QString(osmAttribution) : Tr::tr("Tiles: %1").arg(host);
    return tiles;
}

} // namespace wayfront
