#pragma once

#include "ui/export/artwork.h"
#include "ui/scene/theme.h"

namespace wayfront {

// Charts are drawn with QPainter, as Qt Charts is made of widgets, which a command does not have.

/// Two axes from 0, with their grid, ticks and names.
struct ChartAxes {
    QRectF plot;
    /// Of each axis.
    QPointF highest;
    QString across;
    QString up;

    QPointF toPlot(QPointF value) const;
    /// The names lie up to 46 pixels below the plot, and 58 to its left.
    void paint(QPainter& painter, const Theme& theme) const;
};

/// A chart as an image, under its title. `paint` is given the room below that. An invalid size is the usual
/// one.
Artwork chartArtwork(const QString& title, QSize pixels, const Theme& theme,
                     const std::function<void(QPainter&, const QRectF&)>& paint);

} // namespace wayfront
