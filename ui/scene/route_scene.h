#pragma once

#include "core/routing/reach.h"
#include "ui/scene/canvas.h"
#include "ui/studies/route_study.h"

namespace wayfront {

/// With `showSearch`, also where the algorithm looked, and its landmarks.
/// One that is `alone`, with no search to show, is headed by its traveller and not by its algorithm.
Scene routeScene(const Canvas& canvas, const RouteAnswer& answer, bool showSearch, bool alone = false);

/// Three routes of three widths, so that each shows where they run together.
Scene limitScene(const Canvas& canvas, const LimitStudy& study);

Scene isochroneScene(const Canvas& canvas, const RouteStudy::Reach& reach);

/// Diamonds, and their entry in the legend.
void addLandmarks(Scene& scene, std::span<const VertexId> landmarks);

} // namespace wayfront
