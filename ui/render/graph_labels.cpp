#include "graph_labels.h"

#include "maps/messages.h"
#include "ui/render/painter_renderer.h"

#include <QFontMetricsF>
#include <QPainter>

#include <map>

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
        const QString label = scene.vertexText
                                  ? scene.vertexText(toId<VertexId>(vertex))
                                  : toQString(drawing.network->labels[toId<VertexId>(vertex)]).simplified();
        QFont inside = mapFont(std::max(9, static_cast<int>(diameter * 0.46)), QFont::DemiBold);
        if (const double width = textWidth(label, inside); width > diameter * 0.84)
            inside.setPixelSize(std::max(1, static_cast<int>(inside.pixelSize() * diameter * 0.84 / width)));
        if (inside.pixelSize() >= 9 && diameter >= 12) {
            paintCentredText(painter, centreOf(vertex), label, inside,
                             inkOn(scene.vertexFill(toId<VertexId>(vertex))));
            continue;
        }
        if (!drawing.textbookSized && diameter < 20)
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

QFont noteFont(double diameter)
{
    return mapFont(diameter > 30 ? 13 : 11, QFont::DemiBold);
}

QSizeF noteSize(const QString& text, const QFont& font)
{
    return {textWidth(text, font) + 10, font.pixelSize() + 6.0};
}

void paintNote(QPainter& painter, QPointF centre, const QString& text, const QFont& font, QRgb colour,
               const Theme& theme)
{
    const QSizeF size = noteSize(text, font);
    painter.setPen(QPen(QColor(mix(theme.card, colour, 0.45)), 1));
    painter.setBrush(QColor(mix(theme.card, colour, 0.08)));
    painter.drawRoundedRect(QRectF(centre - QPointF(size.width(), size.height()) / 2, size), 5, 5);
    paintCentredText(painter, centre, text, font, mix(colour, theme.ink, 0.3));
}

/// Sixteen directions around a vertex, those farthest from its edges first.
std::vector<QPointF> freeDirections(const std::vector<QPointF>& edges)
{
    std::vector<QPointF> directions(16);
    for (std::size_t step = 0; step < directions.size(); ++step) {
        const double angle = std::numbers::pi * (0.5 - static_cast<double>(step) / 8);
        directions[step] = {std::cos(angle), std::sin(angle)};
    }
    std::ranges::stable_sort(directions, {}, [&edges](QPointF direction) {
        double nearest = 0;
        for (const QPointF edge : edges)
            nearest = std::max(nearest, QPointF::dotProduct(edge, direction));
        return std::lround(nearest * 8);
    });
    return directions;
}

void paintVertexNotes(QPainter& painter, const Scene& scene, const Viewport& viewport,
                      std::span<const std::uint32_t> roads, double diameter, LabelRoom& room)
{
    const Drawing& drawing = *scene.drawing;
    std::map<VertexId, std::vector<QPointF>> edgesAt;
    for (const std::uint32_t vertex : drawing.vertexIndex.meeting(viewport.visible()))
        edgesAt[toId<VertexId>(vertex)];
    for (const std::uint32_t id : roads) {
        const Road& road = drawing.network->roads[toId<RoadId>(id)];
        const Point along = drawing.vertices[road.to] - drawing.vertices[road.from];
        const QPointF direction = QPointF(along.x, -along.y) / std::max(norm(along), 1e-12);
        edgesAt[road.from].push_back(direction);
        edgesAt[road.to].push_back(-direction);
    }

    const QFont font = noteFont(diameter);
    for (const auto& [vertex, edges] : edgesAt) {
        const QString text = scene.vertexNote(vertex);
        if (text.isEmpty())
            continue;
        const QSizeF half = noteSize(text, font) / 2;
        const auto centreTowards = [&,
                                    origin = viewport.toScreen(drawing.vertices[vertex])](QPointF direction) {
            return origin + direction * (diameter / 2 + 5 + std::abs(direction.x()) * half.width() +
                                         std::abs(direction.y()) * half.height());
        };
        const std::vector<QPointF> directions = freeDirections(edges);
        const auto free = std::ranges::find_if(directions, [&](QPointF direction) {
            return room.claim(levelAxis(centreTowards(direction), 2 * half.width() - 8), half.height());
        });
        if (free != directions.end() || drawing.vertices.size() <= 30)
            paintNote(painter, centreTowards(free != directions.end() ? *free : directions.front()), text,
                      font, scene.theme->blue, *scene.theme);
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
    if (diameter < 15 || roads.size() > mostLettered / 5)
        return;
    for (const Note& note : scene.notes) {
        const QSizeF size = noteSize(note.text, noteFont(diameter));
        room.take(QRectF(viewport.toScreen(note.place) - QPointF(size.width(), size.height()) / 2, size));
        paintNote(painter, viewport.toScreen(note.place), note.text, noteFont(diameter), note.colour,
                  *scene.theme);
    }
    if (scene.edgeText && diameter >= 18)
        paintEdgeText(painter, scene, viewport, roads, diameter, room);
    if (scene.vertexNote)
        paintVertexNotes(painter, scene, viewport, roads, diameter, room);
}

} // namespace wayfront
