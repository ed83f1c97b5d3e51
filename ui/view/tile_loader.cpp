#include "tile_loader.h"

namespace wayfront {
namespace {

constexpr std::size_t mostTilesInView = 200;
constexpr std::size_t mostTilesKept = 500;
constexpr std::size_t tilesInOneJob = 12;

} // namespace

TileLoader::TileLoader()
{
    delay_.setSingleShot(true);
    delay_.setInterval(120);
    retry_.setSingleShot(true);
    retry_.setInterval(30'000);
    connect(&delay_, &QTimer::timeout, this, &TileLoader::loadWanted);
    connect(&jobs_, &JobRunner::failed, this, &TileLoader::setProblem);
    connect(&retry_, &QTimer::timeout, this, [this] {
        std::erase_if(kept_, [](const auto& entry) { return entry.second.image.isNull(); });
        Q_EMIT changed();
    });
}

void TileLoader::setBasemap(const Basemap& basemap)
{
    if (std::exchange(basemap_, basemap).source != basemap.source) {
        jobs_.abandon();
        kept_.clear();
        wanted_.clear();
        setProblem({});
    }
}

std::shared_ptr<const Underlay> TileLoader::underlayFor(const Viewport& viewport, double pixelRatio,
                                                        bool byLocation)
{
    std::vector<TileKey> keys = tilesFor(*basemap_.source, viewport, pixelRatio, mostTilesInView);
    if (keys.empty())
        setProblem(Tr::tr("it does not cover this area"));
    keys.resize(byLocation ? std::min<std::size_t>(keys.size(), 1) : keys.size());
    Underlay underlay{.basemap = basemap_};
    std::vector<TileKey> wanted;
    bool whole = !keys.empty();
    ++views_;
    for (const TileKey key : keys) {
        const auto own = kept_.find(key);
        if (own == kept_.end())
            wanted.push_back(key);
        else
            own->second.lastSeen = views_;
        whole = whole && own != kept_.end() && !own->second.image.isNull();
        for (TileKey coarser = key; coarser.zoom >= std::max(0, key.zoom - 5) && !byLocation;
             coarser = coarser.parent()) {
            if (const auto found = kept_.find(coarser);
                found != kept_.end() && !found->second.image.isNull()) {
                const double share = std::ldexp(1, coarser.zoom - key.zoom);
                underlay.pictures.push_back(
                    {found->second.image,
                     key.place(),
                     {key.x * share - coarser.x, key.y * share - coarser.y, share, share}});
                break;
            }
        }
    }
    if (whole)
        setProblem({});
    if (std::exchange(wanted_, wanted) != wanted && !wanted.empty() && !jobs_.busy())
        delay_.start();
    underlay.drawnAlready = byLocation && problem_.isEmpty();
    return underlay.drawnAlready || !underlay.pictures.empty()
               ? std::make_shared<Underlay>(std::move(underlay))
               : nullptr;
}

void TileLoader::loadWanted()
{
    std::erase_if(wanted_, [this](TileKey key) { return kept_.contains(key); });
    if (wanted_.empty() || jobs_.busy() || !basemap_.source)
        return;
    const std::vector<TileKey> keys(wanted_.begin(), wanted_.begin() + static_cast<std::ptrdiff_t>(std::min(
                                                                           wanted_.size(), tilesInOneJob)));
    const auto load = [this, source = basemap_.source, keys](const Task& task) {
        source->load(
            keys, 60,
            [&](Tile tile) {
                const QImage image = pictureOf(tile);
                jobs_.post(task.stop, [this, key = tile.key, image, problem = tile.problem] {
                    take(key, image, problem);
                });
            },
            task);
        return true;
    };
    jobs_.start({}, load, [this](bool) { loadWanted(); });
}

void TileLoader::take(TileKey key, const QImage& image, const QString& problem)
{
    kept_[key] = {image, views_};
    if (kept_.size() > mostTilesKept)
        kept_.erase(
            std::ranges::min_element(kept_, {}, [](const auto& entry) { return entry.second.lastSeen; }));
    if (image.isNull()) {
        setProblem(problem);
        retry_.start();
    }
    Q_EMIT changed();
}

void TileLoader::setProblem(const QString& problem)
{
    if (std::exchange(problem_, problem) != problem)
        Q_EMIT problemChanged();
}

} // namespace wayfront
