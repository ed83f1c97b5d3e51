#pragma once

#include "ui/render/lettering.h"
#include "ui/scene/scene.h"

// Both are for a scene that shows its scenery.

namespace wayfront {

/// The names of the kinds from `first` to `last`, as far as they suit the distance.
void paintPlaceNames(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room,
                     NameKind first, NameKind last);

void paintRoadNumbers(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room);

} // namespace wayfront
