#include "map_aids.h"

#include "core/graph/outlines.h"
#include "maps/geo/earth.h"
#include "maps/messages.h"
#include "ui/render/furniture.h"
#include "ui/render/lettering.h"
#include "ui/render/painter_renderer.h"
#include "ui/text/format.h"

#include <QPainter>
#include <QPainterPath>

namespace wayfront {
namespace {

constexpr double longestScaleBar = 110;

/// SVG cannot clip, so the shapes themselves are cut to the inset.
void paintInsetWater(QPainter& painter, const Scene& scene, const Viewport& viewport)
{
    for (const Ground ground : {Ground::sea, Ground::water}) {
        const Polylines& rings = scene.drawing->network->backdrop->of(ground);
        QPainterPath water;
        water.setFillRule(Qt::WindingFill);
        for (std::size_t index = 0; index < rings.size(); ++index) {
            std::vector<Point> ring(rings[index].size());
            std::ranges::transform(rings[index], ring.begin(), toMercator);
            if (Box::around(ring).width() * viewport.camera.pixelsPerUnit > 2)
                water.addPolygon(toScreen(clippedRing(ring, viewport.visible()), viewport));
        }
        painter.fillPath(water, QColor(scene.theme->water));
    }
}

void paintInsetRoads(QPainter& painter, const Scene& scene, const Viewport& viewport)
{
    const Drawing& drawing = *scene.drawing;
    const Polylines& lines = drawing.roads->level(drawing.roads->levelCount() - 1);
    std::array<QPainterPath, roadRankCount> ranks;
    for (const RoadId id : drawing.network->roads.ids()) {
        if (const RoadClass roadClass = drawing.network->roads[id].roadClass; isForCars(roadClass))
            ranks[static_cast<std::size_t>(rankOf(roadClass))].addPolygon(
                toScreen(lines[toIndex(id)], viewport));
    }
    // Lesser roads are added only while the inset is still sparse.
    std::size_t shown = 1;
    for (int points = ranks[0].elementCount(); shown < ranks.size(); ++shown) {
        points += ranks[shown].elementCount();
        if (points > 8000 && points > ranks[shown].elementCount())
            break;
    }
    for (std::size_t rank = shown; rank-- > 0;)
        painter.strokePath(ranks[rank], QPen(QColor(mix(scene.theme->faintInk, scene.theme->paper,
                                                        (scene.theme->dark ? 0.05 : 0.25) +
                                                            0.11 * static_cast<double>(rank))),
                                             1 - 0.15 * static_cast<double>(rank)));
}

} // namespace

double scaleBarMetres(double metresPerPixel)
{
    const double longest = longestScaleBar * metresPerPixel;
    const double power = std::pow(10.0, std::floor(std::log10(longest)));
    return power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
}

void paintScaleBar(QPainter& painter, const QRectF& area, const Scene& scene, const Camera& camera)
{
    const Theme& theme = *scene.theme;
    const QFont font = mapFont(11);
    const double metresPerPixel = groundScaleAt(camera.centre) / camera.pixelsPerUnit;
    const double metres = scaleBarMetres(metresPerPixel);
    const QPointF right = area.bottomRight() - QPointF(9, 5);
    const QPointF left = right - QPointF(metres / metresPerPixel, 0);
    const QPolygonF bar({left - QPointF(0, 5), left, right, right - QPointF(0, 5)});
    for (const auto& [colour, width] : {std::pair(theme.paper, 4.0), std::pair(theme.ink, 1.3)}) {
        painter.setPen(QPen(QColor(colour), width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawPolyline(bar);
    }
    paintHaloText(painter, (left + right) / 2 - QPointF(0, 9), formatDistance(metres), font, theme.ink,
                  theme.paper);
    if (!scene.scaleText.isEmpty())
        paintHaloText(painter, right - QPointF(textWidth(scene.scaleText, font) / 2, 25), scene.scaleText,
                      font, theme.ink, theme.paper);
}

void paintCredit(QPainter& painter, const Scene& scene, QSizeF picture)
{
    const QString credit = creditOf(scene);
    // It must be there whole, however narrow the pane.
    const QFont font = mapFont(std::clamp(
        static_cast<int>(11 * (picture.width() - 16) / std::max(1.0, textWidth(credit, mapFont(11)))), 5,
        11));
    paintHaloText(painter, {picture.width() - 8 - textWidth(credit, font) / 2, picture.height() - 11}, credit,
                  font, scene.underlay ? scene.theme->ink : scene.theme->faintInk, scene.theme->paper);
}

void paintNorthArrow(QPainter& painter, const QRectF& area, const Theme& theme)
{
    const QPointF tip(area.center().x(), area.top() + 15);
    const QPointF notch(tip.x(), area.bottom() - 7);
    const QPolygonF outline({tip, {tip.x() + 7.5, area.bottom()}, notch, {tip.x() - 7.5, area.bottom()}});
    painter.setBrush(QColor(theme.paper));
    for (const auto& [colour, width] : {std::pair(theme.paper, 4.0), std::pair(theme.ink, 1.1)}) {
        painter.setPen(QPen(QColor(colour), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolygon(outline);
    }
    painter.setBrush(QColor(theme.ink));
    painter.drawPolygon(QPolygonF({tip, notch, outline.back()}));
    paintHaloText(painter, {tip.x(), area.top() + 6}, Tr::tr("N"), mapFont(12, QFont::DemiBold), theme.ink,
                  theme.paper);
}

void paintInset(QPainter& painter, const QRectF& area, const Scene& scene, const Box& shown)
{
    const Theme& theme = *scene.theme;
    const Viewport viewport{cameraFitting(scene.drawing->bounds, area.size(), {4, 4, 4, 4}, 1e9),
                            area.size()};
    const QRectF frame(QPointF(), area.size());
    painter.save();
    painter.translate(area.topLeft());
    painter.fillRect(frame, QColor(theme.card));
    paintInsetWater(painter, scene, viewport);
    paintInsetRoads(painter, scene, viewport);
    const QRectF mark = QRectF(viewport.toScreen(shown.low), viewport.toScreen(shown.high)).normalized();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(theme.red), 1.8, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(mark.adjusted(-1, -1, 1, 1).intersected(frame));
    painter.setPen(QPen(QColor(theme.faintInk), 1));
    painter.drawRect(frame);
    painter.restore();
}

} // namespace wayfront
