#pragma once

#include "ui/render/shown_edges.h"

namespace wayfront {

/// A text of a plain graph, and where it goes.
struct GraphText {
    enum class Kind { labelInside, labelBeside, weight, note };
    Kind kind = Kind::labelInside;
    QString text;
    QRectF area;
    QFont font;
    QRgb colour = 0;
};

/// Places the labels of the vertices, the scene's notes, the texts of `edges` and the notes of the vertices,
/// each clear of the others. A small graph gets them all, and a larger one those that have room.
std::vector<GraphText> placeGraphTexts(const Scene& scene, const Viewport& viewport,
                                       std::span<const ShownEdge> edges, const LabelRoom& room);

} // namespace wayfront
