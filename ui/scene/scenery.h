#pragma once

#include "ui/scene/scene.h"

#include <atomic>
#include <mutex>

namespace wayfront {

/// The backdrop of a map in a theme: water, land use, buildings, names and road numbers. It is worked out on
/// first use and added to scenes only as they are shown, so that the roads never wait for it.
class Scenery {
public:
    struct Layers {
        std::vector<AreaLayer> areas;
        std::vector<StrokeLayer> beneathRoads;
        std::vector<StrokeLayer> aboveRoads;
        std::vector<LegendEntry> legend;
    };
    struct Parts {
        Layers full;
        /// For beneath a result.
        Layers quiet;
        /// In the plane of the drawing, from the greatest down.
        std::vector<PlaceName> names;
        Streets numberedRoads;
    };

    Scenery(std::shared_ptr<const Drawing> drawing, const Theme& theme);

    /// Any thread may ask. The first has to wait.
    const Parts& parts() const;
    bool ready() const { return ready_; }

private:
    std::shared_ptr<const Drawing> drawing_;
    const Theme* theme_;
    mutable std::once_flag once_;
    mutable std::atomic<bool> ready_ = false;
    mutable Parts parts_;
};

/// The metres per pixel from which stations are marked and named.
inline constexpr double stationsFrom = 6;
LegendEntry stationSymbol(const Theme& theme);

/// Adds each scene's scenery, unless a basemap takes its place.
Figure withScenery(Figure figure);

/// In the order of drawing: the scenery's areas and strokes, and over them those of the scene itself.
void forEachLayer(const Scene& scene, const std::function<void(const AreaLayer&)>& area,
                  const std::function<void(const StrokeLayer&)>& strokes);

} // namespace wayfront
