#pragma once

#include "ui/render/lettering.h"
#include "ui/scene/scene.h"

namespace wayfront {

/// All the lettering of a map: the result's streets first, then the user's overlays, places, road numbers,
/// other streets and one-way arrows, each as far as there is room left.
void paintMapLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);

} // namespace wayfront
