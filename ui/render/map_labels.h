#pragma once

#include "ui/render/lettering.h"
#include "ui/scene/scene.h"

namespace wayfront {

/// Street names and one-way arrows, once the view is close enough for them.
void paintMapLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);

} // namespace wayfront
