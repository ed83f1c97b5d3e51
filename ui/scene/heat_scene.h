#pragma once

#include "ui/scene/canvas.h"
#include "ui/scene/colour_scale.h"

namespace wayfront {

using ArcValues = IdVector<ArcId, double>;

struct ArcStyle {
    QRgb colour = 0;
    float width = 1;
    /// From 0 at the bottom to 1 on top.
    double height = 0;
};

/// Nothing for an arc that is left out.
using ArcStyler = std::function<std::optional<ArcStyle>(ArcId)>;

/// The two directions of a road lie side by side.
StrokeLayer arcLayer(const Canvas& canvas, const Graph& graph, const ArcStyler& styleOf);

/// Adds that layer, and then the vertices. On a small graph it also
/// writes `textOf` each arc that is drawn.
void addArcStyles(Scene& scene, const Canvas& canvas, const Graph& graph, const ArcStyler& styleOf,
                  const std::function<QString(ArcId)>& textOf);

/// Arcs coloured and widened by their values, the greatest on top. Arcs at zero are left out.
StrokeLayer heatLayer(const Canvas& canvas, const Graph& graph, const ArcValues& values,
                      const ValueScale& scale, Palette palette);

/// Trips on each road, without a title. Scenes that are to be compared must be given one scale.
Scene flowScene(const Canvas& canvas, const Graph& graph, const ArcValues& flow, const ValueScale& scale,
                Palette palette);

} // namespace wayfront
