#pragma once

#include "ui/render/lettering.h"
#include "ui/scene/scene.h"

#include <map>

// The names that a map is made for. They are placed before all others.

namespace wayfront {

/// Where each name has been written.
using NamePlaces = std::multimap<QString, QPointF>;

/// Names a scene's stretches: beside each if it is long enough, and otherwise at the end of a leader.
NamePlaces paintNamedStretches(QPainter& painter, const Scene& scene, const Viewport& viewport,
                               LabelRoom& room);

void paintOverlayPoints(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);
void paintOverlayLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);

} // namespace wayfront
