#pragma once

#include "ui/scene/scene.h"

#include <QImage>
#include <QPolygonF>

class QPainter;

namespace wayfront {

/// Draws the paper, areas and strokes of a scene as GlRenderer does, on any device that QPainter has.
void paintGeometry(QPainter& painter, const Scene& scene, const Viewport& viewport, double pixelRatio,
                   const Task& task = {});

/// The geometry of every pane, drawn in bands on the task's threads. The image has the given pixel ratio. It
/// may be of only some rows.
QImage renderGeometry(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                      const Task& task = {}, int firstRow = 0, int rows = -1);

/// The same for the screen, where it must be quick: strokes are drawn by a StrokeRasterizer.
QImage renderFrame(const Figure& figure, const Camera& camera, QSize pixels, double pixelRatio,
                   const Task& task = {});

QPolygonF toScreen(std::span<const Point> line, const Viewport& viewport);

} // namespace wayfront
