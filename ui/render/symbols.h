#pragma once

#include "ui/scene/scene.h"

#include <QLineF>
#include <QRectF>

class QPainter;

// Small shapes that the map and its legend share.

namespace wayfront {

/// Where a marker lies on the screen. A pin stands on top of its vertex's circle.
QRectF markerRect(const Marker& marker, const Scene& scene, const Viewport& viewport);
void paintMarker(QPainter& painter, const Marker& marker, const QRectF& area, const Theme& theme);

/// One that a user has drawn, with its head at the end of the line.
void paintArrow(QPainter& painter, const QLineF& line, const Theme& theme);

/// The panel behind a title, a legend or a tip.
void paintCard(QPainter& painter, const QRectF& area, const Theme& theme);

/// A card with a heading and a quieter text below it, wrapped to a width.
class Caption {
public:
    Caption(QString heading, QString text, int headingPixels, double widest, bool loud = false);

    QSizeF size() const { return size_; }
    void paint(QPainter& painter, QPointF topLeft, const Theme& theme) const;

private:
    QString heading_;
    QString text_;
    QFont headingFont_;
    QFont textFont_;
    bool loud_;
    QRectF headingRect_;
    QRectF textRect_;
    QSizeF size_;
};

} // namespace wayfront
