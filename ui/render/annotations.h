#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

class QPainter;

namespace wayfront {

/// The names on a map are by far the slowest part to draw, and lie beneath the rest.
enum class Annotations { all, onlyNames, allButNames };

/// Draws all that lies over the geometry: labels, markers, titles, legends, scale bar and attribution. The
/// screen and every export use this same code, whichever renderer drew what is beneath.
void paintAnnotations(QPainter& painter, const Figure& figure, const Camera& camera, QSizeF size,
                      Annotations which = Annotations::all);

/// One pane of them, in its own coordinates, and not clipped.
void paintPaneAnnotations(QPainter& painter, const Scene& scene, const Viewport& viewport, bool lastPane,
                          Annotations which = Annotations::all);

/// The camera that shows `area` in every pane, clear of titles and legends.
Camera cameraShowing(const Box& area, Figure figure, QSizeF size);

/// The part of a pane that is left for the picture, within the margins and beside the workings.
QRectF pictureRect(const Scene& scene, QSizeF pane);

} // namespace wayfront
