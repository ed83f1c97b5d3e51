#pragma once

#include "ui/scene/canvas.h"
#include "ui/scene/colour_scale.h"

namespace wayfront {

using ArcValues = IdVector<ArcId, double>;

struct HeatStyle {
    ScaleKind scale = ScaleKind::logarithmic;
    Palette palette = Palette::heat;
};

/// Arcs coloured and widened by their values, the greatest on top. Arcs at zero are left out.
StrokeLayer heatLayer(const Canvas& canvas, const Graph& graph, const ArcValues& values,
                      const ValueScale& scale, Palette palette);

/// Trips on each road, without a title. Scenes that are to be compared must be given one scale.
Scene flowScene(const Canvas& canvas, const Graph& graph, const ArcValues& flow, const ValueScale& scale,
                Palette palette);

} // namespace wayfront
