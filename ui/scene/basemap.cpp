#include "basemap.h"

#include <QPainter>

namespace wayfront {

Figure withUnderlay(Figure figure, const std::shared_ptr<const Underlay>& underlay)
{
    for (Scene& scene : figure) {
        if (!underlay || !scene.drawing->network->geographic)
            break;
        const Drawing& drawing = *scene.drawing;
        scene.underlay = underlay;
        // A rim of paper keeps roads legible over whatever the basemap has.
        const auto isRoads = [&drawing](const StrokeLayer& layer) {
            return layer.list->lines() == drawing.roads && layer.extraWidth == 0 && !layer.colour;
        };
        std::vector<StrokeLayer> rims;
        for (const StrokeLayer& layer : scene.strokes) {
            if (isRoads(layer))
                rims.push_back(layer.casing(scene.theme->paper, 0.6F));
        }
        scene.strokes.insert(std::ranges::find_if(scene.strokes, isRoads), rims.begin(), rims.end());
    }
    return figure;
}

QImage pictureOf(Tile& tile)
{
    const QImage image = tile.raw ? QImage(reinterpret_cast<const uchar*>(tile.bytes.constData()), tileSide,
                                           tileSide, QImage::Format_RGBA8888)
                                  : QImage::fromData(tile.bytes);
    if (image.isNull() && tile.problem.isEmpty())
        tile.problem = Tr::tr("a tile is damaged, or of a kind that cannot be read");
    // Some servers have tiles of twice the size, but none needs more.
    return (image.width() > 2 * tileSide || image.height() > 2 * tileSide
                ? image.scaled(2 * tileSide, 2 * tileSide)
                : image)
        .convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

std::vector<TileKey> tilesFor(const TileSource& source, const Viewport& viewport, double pixelRatio,
                              std::size_t most)
{
    const Box seen = viewport.visible();
    const Box area{
        {std::max(seen.low.x, source.extent.low.x), std::max(seen.low.y, source.extent.low.y)},
        {std::min(seen.high.x, source.extent.high.x), std::min(seen.high.y, source.extent.high.y)}};
    // Web tiles have lettering, which would shrink out of sight at a printer's resolution.
    const double sharpness = source.url.isEmpty() ? 1.4 * pixelRatio : std::min(pixelRatio, 2.0);
    std::vector<TileKey> keys;
    for (int zoom =
             std::clamp(qRound(tileZoomAt(viewport.camera.pixelsPerUnit * sharpness)), 0, source.maxZoom);
         zoom >= 0 && keys.empty() && seen.meets(source.extent); --zoom)
        keys = tilesCovering(area, zoom, most);
    return keys;
}

std::shared_ptr<const Underlay> fetchUnderlay(const Basemap& basemap, const Viewport& viewport,
                                              double pixelRatio, Warnings& warnings, const Task& task)
{
    constexpr std::size_t mostFromServer = 250;
    constexpr std::size_t mostFromFile = 1000;
    constexpr double deadlineSeconds = 60;
    const std::vector<TileKey> keys = tilesFor(*basemap.source, viewport, pixelRatio,
                                               basemap.source->url.isEmpty() ? mostFromFile : mostFromServer);
    if (keys.empty()) {
        warnings.add(Tr::tr("The basemap does not cover this area"));
        return nullptr;
    }
    const auto [first, last] = std::ranges::minmax(keys, std::less<>());
    Underlay::Picture mosaic{QImage(QSize(last.x - first.x + 1, last.y - first.y + 1) * tileSide,
                                    QImage::Format_ARGB32_Premultiplied),
                             first.place()};
    mosaic.place.include(last.place());
    mosaic.image.fill(Qt::transparent);
    std::size_t missing = 0;
    QString problem;
    QPainter painter(&mosaic.image);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    basemap.source->load(
        keys, deadlineSeconds,
        [&, corner = first](Tile tile) {
            const QImage image = pictureOf(tile);
            missing += image.isNull();
            problem = problem.isEmpty() ? tile.problem : problem;
            painter.drawImage(QRect(QPoint(tile.key.x - corner.x, tile.key.y - corner.y) * tileSide,
                                    QSize(tileSide, tileSide)),
                              image);
        },
        task);
    painter.end();
    if (missing > 0)
        warnings.add(Tr::tr("%1 of the basemap's %n tile(s) are missing: %2", nullptr, keys.size())
                         .arg(missing)
                         .arg(problem));
    if (missing == keys.size())
        return nullptr;
    return std::make_shared<Underlay>(Underlay{basemap, {std::move(mosaic)}});
}

} // namespace wayfront
