#pragma once

#include "core/graph/geometry.h"
#include "maps/messages.h"

#include <wayfront/support/task.h>

#include <memory>

namespace wayfront {

inline constexpr int tileSide = 256;
/// In Web Mercator's metres.
inline constexpr double worldWidth = 2 * std::numbers::pi * 6378137;

struct TileKey {
    int zoom = 0;
    int x = 0;
    int y = 0;

    bool operator==(const TileKey&) const = default;
    bool operator<(const TileKey& other) const
    {
        return std::tie(zoom, x, y) < std::tie(other.zoom, other.x, other.y);
    }
    TileKey parent() const { return {zoom - 1, x / 2, y / 2}; }
    Box place() const;
};

/// At which tiles have their own size on a screen with so many pixels to a Mercator metre.
inline double tileZoomAt(double pixelsPerUnit)
{
    return std::log2(pixelsPerUnit * worldWidth / tileSide);
}

/// From the middle outwards. Empty if there would be more than `most`.
std::vector<TileKey> tilesCovering(const Box& mercator, int zoom, std::size_t most);

struct Tile {
    TileKey key;
    /// Empty if it is missing.
    QByteArray bytes;
    /// They are rows of red, green, blue and alpha, and no image file.
    bool raw = false;
    /// Why it is missing, worded to follow a colon.
    QString problem;
};

/// A basemap, as square tiles in Web Mercator. Any thread may use it.
class TileSource {
public:
    virtual ~TileSource() = default;

    /// Gives every one, in any order. Those that are not there in so many seconds are missing.
    virtual void load(std::span<const TileKey> keys, double seconds, const std::function<void(Tile)>& take,
                      const Task& task) const = 0;

    /// With {z}, {x} and {y}. Empty for a file.
    QString url;
    QString attribution;
    Box extent{{-worldWidth / 2, -worldWidth / 2}, {worldWidth / 2, worldWidth / 2}};
    int maxZoom = 19;
};

/// "osm", a URL with {z}, {x} and {y}, or an MBTiles or GeoTIFF file. It asks nothing of the network yet. An
/// empty `attribution` leaves the source's own. Throws Failure.
std::shared_ptr<const TileSource> openTiles(const QString& name, const QString& attribution = {});

// The two kinds.
std::unique_ptr<TileSource> openWebTiles(QString url);
std::unique_ptr<TileSource> openRasterFile(const QString& path);

} // namespace wayfront
