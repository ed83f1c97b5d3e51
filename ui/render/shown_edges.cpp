#include "shown_edges.h"

#include "ui/render/painter_renderer.h"

#include <QPainter>

#include <unordered_map>

namespace wayfront {
namespace {

using StrokeSizes = std::unordered_map<std::uint32_t, double>;

/// Raises each size to the largest that the scene's strokes give that line.
template <class SizeOf>
void measureStrokes(StrokeSizes& sizes, const Scene& scene, const Viewport& viewport, const LineSet& lines,
                    SizeOf sizeOf)
{
    for (const StrokeLayer& layer : scene.strokes) {
        if (layer.list->lines().get() != &lines || layer.colour == scene.theme->paper)
            continue;
        const double zoom = layer.zoom.factorAt(viewport.camera);
        for (const auto& [first, end] : layer.rangesSeenIn(viewport)) {
            for (const Stroke& stroke : std::span(layer.list->strokes()).subspan(first, end - first)) {
                if (const auto size = sizes.find(stroke.line); size != sizes.end())
                    size->second = std::max(size->second, sizeOf(stroke) * zoom + layer.extraWidth);
            }
        }
    }
}

/// Where `pointAt` crosses an outline, between a distance that is inside it and one that is not.
template <class PointAt>
double crossingOf(const VertexOutline& outline, PointAt pointAt, double inside, double outside)
{
    while (std::abs(outside - inside) > 0.05) {
        const double middle = (inside + outside) / 2;
        (outline.contains(pointAt(middle)) ? inside : outside) = middle;
    }
    return outside;
}

void shapeArrowhead(ShownEdge& edge, double usual)
{
    const double halfWidth = std::max(0.42 * usual, 0.95 * edge.width + 2);
    const double length = std::min(std::max(usual, 1.8 * halfWidth), edge.end - edge.start);
    if (length < 3)
        return;
    const QLineF axis(edge.line.at(edge.end - length), edge.line.at(edge.end));
    const QPointF side = QPointF(-axis.dy(), axis.dx()) * (halfWidth / length);
    edge.arrowhead = {axis.p2(), axis.p1() + side, axis.p1() - side};
    edge.arrowLength = length;
}

/// The stroke runs on to the centre of the vertex, and this much of it would show around the tip.
QPolygonF strokeBesideTip(const ShownEdge& edge)
{
    const QPointF tip = edge.arrowhead[0];
    const QPointF base = (edge.arrowhead[1] + edge.arrowhead[2]) / 2;
    const QPointF forward = (tip - base) / edge.arrowLength;
    const QPointF side = QPointF(-forward.y(), forward.x()) * (edge.width / 2 + 1);
    const auto onRim = [&](QPointF from) {
        const auto pointAt = [&](double distance) { return from + forward * distance; };
        return pointAt(crossingOf(edge.head, pointAt, edge.arrowLength + edge.head.radius, 0));
    };
    const QPointF under = base + forward * 1.5;
    return QPolygonF({under + side, onRim(base + side), tip, onRim(base - side), under - side});
}

} // namespace

std::vector<ShownEdge> showEdges(const Scene& scene, const Viewport& viewport,
                                 std::span<const std::uint32_t> roads)
{
    const Drawing& drawing = *scene.drawing;
    const double diameter = drawing.vertexZoom().factorAt(viewport.camera);
    const double usualArrow = std::clamp(diameter * 0.38, 6.0, 17.0);
    StrokeSizes widths;
    StrokeSizes diameters;
    for (const std::uint32_t road : roads) {
        widths[road] = 1;
        diameters[toIndex(drawing.network->roads[toId<RoadId>(road)].to)] = diameter;
    }
    measureStrokes(widths, scene, viewport, *drawing.roads,
                   [](const Stroke& stroke) { return stroke.width + 2 * std::abs(stroke.offset); });
    measureStrokes(diameters, scene, viewport, *drawing.dots,
                   [](const Stroke& stroke) { return stroke.width; });

    std::vector<ShownEdge> edges;
    for (const std::uint32_t id : roads) {
        const Road& road = drawing.network->roads[toId<RoadId>(id)];
        const QPolygonF points = toScreen((*drawing.roads)[id], viewport);
        ShownEdge edge{
            toId<RoadId>(id), points, MeasuredLine(points), widths[id],
            outlineOf(drawing, road.to, viewport).grown((diameters[toIndex(road.to)] - diameter) / 2)};
        const auto pointAt = [&edge](double distance) { return edge.line.at(distance); };
        const double length = edge.line.length();
        const bool loop = road.from == road.to;
        edge.start =
            crossingOf(outlineOf(drawing, road.from, viewport), pointAt, 0, loop ? length / 2 : length);
        edge.end = crossingOf(edge.head, pointAt, length, loop ? length / 2 : 0);
        edge.shaftEnd =
            crossingOf(outlineOf(drawing, road.to, viewport), pointAt, length, loop ? length / 2 : 0) -
            (road.oneWay ? usualArrow : 0);
        if (road.oneWay)
            shapeArrowhead(edge, usualArrow);
        edges.push_back(std::move(edge));
    }
    return edges;
}

void paintArrowheads(QPainter& painter, const Scene& scene, std::span<const ShownEdge> edges)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(scene.theme->paper));
    for (const ShownEdge& edge : edges) {
        if (!edge.arrowhead.empty() && edge.width > 2.5)
            painter.drawPolygon(strokeBesideTip(edge));
    }
    // Where heads crowd together, that of a highlighted arc is on top.
    std::vector<const ShownEdge*> byWidth;
    for (const ShownEdge& edge : edges) {
        if (!edge.arrowhead.empty())
            byWidth.push_back(&edge);
    }
    std::ranges::stable_sort(byWidth, {}, &ShownEdge::width);
    for (const ShownEdge* edge : byWidth) {
        painter.setBrush(QColor(scene.arrowColour(edge->road)));
        painter.drawPolygon(edge->arrowhead);
    }
}

} // namespace wayfront
