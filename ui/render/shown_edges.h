#pragma once

#include "ui/render/lettering.h"
#include "ui/render/vertex_outline.h"
#include "ui/scene/scene.h"

namespace wayfront {

/// An edge of a plain graph as a pane shows it. Lengths are pixels.
struct ShownEdge {
    RoadId road = noRoad;
    QPolygonF points;
    MeasuredLine line;
    /// Of the widest stroke that the scene draws along it.
    double width = 0;
    /// With its rim.
    VertexOutline head;
    /// How far along the line it leaves its tail, and meets its head.
    double start = 0;
    double end = 0;
    /// Where an ordinary arrowhead would begin. Unlike `end`, it stays put as the edge is highlighted.
    double shaftEnd = 0;
    /// The tip, and then the two barbs. Empty if it has none.
    QPolygonF arrowhead;
    double arrowLength = 0;
};

std::vector<ShownEdge> showEdges(const Scene& scene, const Viewport& viewport,
                                 std::span<const std::uint32_t> roads);

void paintArrowheads(QPainter& painter, const Scene& scene, std::span<const ShownEdge> edges);

} // namespace wayfront
