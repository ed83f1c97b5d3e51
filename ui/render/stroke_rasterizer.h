#pragma once

#include <QImage>
#include <QTransform>

#include <span>

namespace wayfront {

/// Draws lines with round ends straight into the pixels of an opaque image, by the formula of the stroke
/// shader. For the many short lines of a map it is several times quicker than QPainter, which outlines each
/// first.
class StrokeRasterizer {
public:
    /// `toPixels` only scales evenly and moves.
    StrokeRasterizer(QImage& image, const QRect& clip, const QTransform& toPixels);

    /// The line is moved to its right by `offset`. A single point is a dot, drawn out so far to either side.
    void draw(std::span<const QPointF> line, double width, double offset, QRgb colour);

private:
    void drawSegment(QPointF from, QPointF to, float radius, float opacity, QRgb colour);

    QRgb* pixels_;
    qsizetype stride_;
    QRect clip_;
    double scale_;
    QPointF origin_;
};

} // namespace wayfront
