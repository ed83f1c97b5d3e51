#pragma once

#include "ui/render/legend.h"
#include "ui/render/symbols.h"

namespace wayfront {

/// Between the furniture and the edge of its picture.
inline constexpr double edgeGap = 12;

/// Where the title, the legend and the other fixed parts of one picture go. A part that is left out has an
/// empty rectangle. The scene must outlive this.
struct Furniture {
    /// Panes share a camera, so only the last has a scale bar, a credit and the like.
    Furniture(const Scene& scene, QSizeF size, bool lastPane, double pixelsPerUnit = 0);

    bool credited;
    QRectF creditRect;
    Caption title;
    Legend legend;
    QRectF titleRect;
    /// Beneath the picture, if it is outside.
    QRectF legendRect;
    QRectF stripsRect;
    QRectF scaleBarRect;
    QRectF northArrowRect;
    QRectF insetRect;
};

/// For a place of `Composition`, and back.
QRectF placedAt(Point shares, QSizeF part, QSizeF picture);
Point sharesOf(const QRectF& part, QSizeF picture);

QString creditOf(const Scene& scene);

/// The height that a legend needs beneath a picture of this width, at any zoom.
double heightOfOutsideLegend(const Scene& scene, double width);

Caption captionOf(const UserNote& note);
QRectF noteRect(const UserNote& note, const Viewport& viewport);

} // namespace wayfront
