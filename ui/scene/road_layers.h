#pragma once

#include "ui/scene/scene.h"

namespace wayfront {

/// A network's roads as they look without a result, from the bottom up.
struct RoadLayers {
    RoadLayers(const Drawing& drawing, const Theme& theme);

    /// By class. On a map they have casings, with tunnels dimmed and bridges above what they cross.
    std::vector<StrokeLayer> plain;
    std::vector<LegendEntry> legend;
    /// In grey, for a result to be drawn over.
    std::vector<StrokeLayer> quiet;
};

/// Where edges far outnumber vertices they are drawn fainter, or they would merge into one blot.
bool isDense(const Drawing& drawing);

} // namespace wayfront
