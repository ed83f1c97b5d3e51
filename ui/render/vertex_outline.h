#pragma once

#include "ui/scene/drawing.h"

#include <QPainterPath>

namespace wayfront {

/// A vertex on the screen: all that is within `radius` of a level line through its centre.
struct VertexOutline {
    QPointF centre;
    /// Half the length of that line; 0 for a circle.
    double stretch = 0;
    double radius = 0;

    VertexOutline grown(double margin) const { return {centre, stretch, radius + margin}; }
    QRectF spine() const { return {centre - QPointF(stretch, 0), QSizeF(2 * stretch, 0)}; }
    QRectF bounds() const { return spine().adjusted(-radius, -radius, radius, radius); }

    bool contains(QPointF point) const
    {
        const QPointF offset = point - centre;
        return std::hypot(std::max(0.0, std::abs(offset.x()) - stretch), offset.y()) <= radius;
    }

    QPainterPath path() const
    {
        QPainterPath outline;
        outline.addRoundedRect(bounds(), radius, radius);
        return outline;
    }
};

inline VertexOutline outlineOf(const Drawing& drawing, VertexId vertex, const Viewport& viewport)
{
    const double diameter = drawing.vertexZoom().factorAt(viewport.camera);
    return {viewport.toScreen(drawing.vertices[vertex]),
            drawing.stretchAt(vertex, viewport.camera) * diameter, diameter / 2};
}

/// That of the vertex at a place, such as a marker's. A circle if there is none.
inline VertexOutline outlineAt(const Drawing& drawing, Point place, const Viewport& viewport)
{
    for (const VertexId vertex : drawing.stretches.ids()) {
        if (drawing.vertices[vertex] == place)
            return outlineOf(drawing, vertex, viewport);
    }
    return {viewport.toScreen(place), 0, drawing.vertexZoom().factorAt(viewport.camera) / 2};
}

} // namespace wayfront
