#include "graph_labels.h"

#include "maps/messages.h"
#include "ui/render/painter_renderer.h"

#include <QFontMetricsF>
#include <QPainter>

namespace wayfront {
namespace {

/// Past this many in view, lettering hides more than it tells.
constexpr std::size_t mostLettered = 1500;

void paintArrowheads(QPainter& painter, const Scene& scene, const Viewport& viewport,
                     std::span<const std::uint32_t> roads, double diameter)
{
    const double length = std::clamp(diameter * 0.4, 6.0, 18.0);
    painter.setPen(Qt::NoPen);
    for (const std::uint32_t road : roads) {
        if (!scene.drawing->network->roads[toId<RoadId>(road)].oneWay)
            continue;
        const MeasuredLine line(toScreen((*scene.drawing->roads)[road], viewport));
        const double tip = line.length() - diameter / 2 - 1.5;
        if (tip < diameter / 2 + length)
            continue;
        const QLineF axis(line.at(tip - length), line.at(tip));
        const QPointF side = QPointF(-axis.dy(), axis.dx()) * 0.48;
        painter.setBrush(QColor(scene.arrowColour(toId<RoadId>(road))));
        painter.drawPolygon(QPolygonF({axis.p2(), axis.p1() + side, axis.p1() - side}));
    }
}

QLineF levelAxis(QPointF centre, double width)
{
    return {centre - QPointF(width / 2, 0), centre + QPointF(width / 2, 0)};
}

void paintVertexLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, double diameter,
                       LabelRoom& room)
{
    const Drawing& drawing = *scene.drawing;
    const std::vector<std::uint32_t> vertices = drawing.vertexIndex.meeting(viewport.visible(diameter));
    if (vertices.size() > mostLettered)
        return;
    const auto centreOf = [&](std::uint32_t vertex) {
        return viewport.toScreen(drawing.vertices[toId<VertexId>(vertex)]);
    };
    for (const std::uint32_t vertex : vertices)
        room.take(
            QRectF(centreOf(vertex) - QPointF(diameter, diameter) * 0.35, QSizeF(diameter, diameter) * 0.7));

    const QFont outside = mapFont(diameter > 30 ? 14 : 11, QFont::Medium);
    for (const std::uint32_t vertex : vertices) {
        const QString label = toQString(drawing.network->labels[toId<VertexId>(vertex)]).simplified();
        QFont inside = mapFont(std::max(9, static_cast<int>(diameter * 0.46)), QFont::DemiBold);
        if (const double width = textWidth(label, inside); width > diameter * 0.84)
            inside.setPixelSize(std::max(1, static_cast<int>(inside.pixelSize() * diameter * 0.84 / width)));
        if (inside.pixelSize() >= 9 && diameter >= 12) {
            paintCentredText(painter, centreOf(vertex), label, inside,
                             inkOn(scene.vertexFill(toId<VertexId>(vertex))));
            continue;
        }
        if (!drawing.figure && diameter < 20)
            continue;
        const QString shown = QFontMetricsF(outside).elidedText(label, Qt::ElideRight, 170);
        const double width = textWidth(shown, outside);
        const double below = diameter / 2 + 12;
        const double beside = diameter / 2 + width / 2 + 8;
        for (const QPointF offset :
             {QPointF(0, below), QPointF(0, -below), QPointF(beside, 0), QPointF(-beside, 0)}) {
            if (room.claim(levelAxis(centreOf(vertex) + offset, width), 10)) {
                paintHaloText(painter, centreOf(vertex) + offset, shown, outside, scene.theme->ink,
                              scene.theme->paper);
                break;
            }
        }
    }
}

void paintEdgeText(QPainter& painter, const Scene& scene, const Viewport& viewport,
                   std::span<const std::uint32_t> roads, double diameter, LabelRoom& room)
{
    const QFont font = mapFont(diameter > 34 ? 14 : 11, QFont::Medium);
    for (const std::uint32_t road : roads) {
        const QString text = scene.edgeText(toId<RoadId>(road));
        const MeasuredLine line(toScreen((*scene.drawing->roads)[road], viewport));
        const double width = textWidth(text, font) + 6;
        const double height = font.pixelSize() + 3;
        if (text.isEmpty() || line.length() < diameter + 24)
            continue;
        // Twins on one straight line each write nearer to their own head.
        const bool twin = scene.drawing->sharesLine[toId<RoadId>(road)] &&
                          scene.drawing->network->roads[toId<RoadId>(road)].oneWay;
        for (const double share : {twin ? 0.64 : 0.5, twin ? 0.72 : 0.38, 0.62}) {
            const QPointF centre = line.at(line.length() * share);
            if (!room.claim(levelAxis(centre, width), height - 4))
                continue;
            painter.setPen(Qt::NoPen);
            painter.setBrush(QColor(scene.theme->paper));
            painter.drawRoundedRect(QRectF(centre - QPointF(width, height) / 2, QSizeF(width, height)), 4, 4);
            paintCentredText(painter, centre, text, font, mix(scene.theme->ink, scene.theme->faintInk, 0.5));
            break;
        }
    }
}

} // namespace

void paintGraphLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    const double diameter = scene.drawing->vertexZoom().factorAt(viewport.camera);
    if (diameter < 7)
        return;
    const std::vector<std::uint32_t> roads = scene.drawing->roadIndex.meeting(viewport.visible());
    if (roads.size() <= 2 * mostLettered)
        paintArrowheads(painter, scene, viewport, roads, diameter);
    paintVertexLabels(painter, scene, viewport, diameter, room);
    if (scene.edgeText && diameter >= 18 && roads.size() <= mostLettered / 5)
        paintEdgeText(painter, scene, viewport, roads, diameter, room);
}

} // namespace wayfront
