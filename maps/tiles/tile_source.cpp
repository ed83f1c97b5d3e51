#include "tile_source.h"

#include "maps/web/cities.h"

namespace wayfront {

Box TileKey::place() const
{
    const double side = std::ldexp(worldWidth, -zoom);
    const Point corner{x * side - worldWidth / 2, worldWidth / 2 - (y + 1) * side};
    return {corner, corner + Point{side, side}};
}

std::vector<TileKey> tilesCovering(const Box& mercator, int zoom, std::size_t most)
{
    const double count = std::ldexp(1, zoom);
    const auto index = [count](double metres) {
        return static_cast<int>(std::clamp(std::floor((metres / worldWidth + 0.5) * count), 0.0, count - 1));
    };
    const int left = index(mercator.low.x);
    const int right = index(mercator.high.x);
    const int top = index(-mercator.high.y);
    const int bottom = index(-mercator.low.y);
    std::vector<TileKey> keys;
    if ((right - left + 1.0) * (bottom - top + 1.0) > static_cast<double>(most))
        return keys;
    for (int y = top; y <= bottom; ++y) {
        for (int x = left; x <= right; ++x)
            keys.push_back({zoom, x, y});
    }
    std::ranges::stable_sort(
        keys, {}, [&mercator](TileKey key) { return norm(key.place().centre() - mercator.centre()); });
    return keys;
}

std::shared_ptr<const TileSource> openTiles(const QString& name, const QString& attribution)
{
    std::unique_ptr<TileSource> source = name == "osm"          ? openWebTiles(Endpoints::saved().tiles)
                                         : name.contains("://") ? openWebTiles(name)
                                                                : openRasterFile(name);
    if (!attribution.isEmpty())
        source->attribution = attribution.simplified();
    return source;
}

} // namespace wayfront
