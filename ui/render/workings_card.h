#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/workings.h"

#include <QRectF>

class QPainter;

namespace wayfront {

/// The part of a pane that is left for the picture, when an image also has the pseudocode and the data.
QSizeF roomBesideWorkings(const Scene& scene, QSizeF pane);

/// The pseudocode and the data, as large as fits. A table that is too long shows the rows around the current
/// one, unless the lettering is to shrink until `everyRow` fits.
void paintWorkings(QPainter& painter, const Workings& workings, const QRectF& area, const Theme& theme,
                   bool everyRow = false);

} // namespace wayfront
