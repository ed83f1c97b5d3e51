#pragma once

#include "maps/tiles/tile_source.h"
#include "ui/scene/scene.h"

#include <QImage>

namespace wayfront {

struct Basemap {
    /// Null for none.
    std::shared_ptr<const TileSource> source;
    double opacity = 1;
    /// In greys, which are turned round on dark paper.
    bool muted = false;
};

/// As much of a basemap as one view needs.
struct Underlay {
    struct Picture {
        QImage image;
        Box place;
        /// In shares of the image. Only a part of a coarser tile stands in for one that has not come.
        QRectF part{0, 0, 1, 1};
    };

    Basemap basemap;
    /// They do not overlap.
    std::vector<Picture> pictures;
    /// Qt Location has drawn it already, and it only needs its style.
    bool drawnAlready = false;
};

/// It takes the place of the scenery.
Figure withUnderlay(Figure figure, const std::shared_ptr<const Underlay>& underlay);

/// Null if it is missing, and then the tile says why.
QImage pictureOf(Tile& tile);
/// The tiles of a view, at the sharpest zoom that takes at most `most`.
std::vector<TileKey> tilesFor(const TileSource& source, const Viewport& viewport, double pixelRatio,
                              std::size_t most);

/// All of a view in one picture, or null if there is none to be had. What is missing is counted in a warning.
std::shared_ptr<const Underlay> fetchUnderlay(const Basemap& basemap, const Viewport& viewport,
                                              double pixelRatio, Warnings& warnings, const Task& task);

} // namespace wayfront
