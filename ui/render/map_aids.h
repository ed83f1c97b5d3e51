#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

class QPainter;

// What tells the reader of a map how large it is, which way is north, where it lies and whose it is.

namespace wayfront {

/// The longest round distance, in metres, that fits a scale bar.
double scaleBarMetres(double metresPerPixel);

void paintScaleBar(QPainter& painter, const QRectF& area, const Scene& scene, const Camera& camera);
void paintCredit(QPainter& painter, const Scene& scene, QSizeF picture);
void paintNorthArrow(QPainter& painter, const QRectF& area, const Theme& theme);
/// The whole network, with what the picture shows marked on it.
void paintInset(QPainter& painter, const QRectF& area, const Scene& scene, const Box& shown);

} // namespace wayfront
