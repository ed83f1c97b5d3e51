#pragma once

#include "ui/render/lettering.h"
#include "ui/scene/scene.h"

namespace wayfront {

/// The labels of a plain graph's vertices, and the arrowheads and text of its edges, as far as they have
/// room.
void paintGraphLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);

} // namespace wayfront
