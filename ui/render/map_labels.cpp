#include "map_labels.h"

#include "maps/messages.h"
#include "ui/render/painter_renderer.h"
#include "ui/scene/street_marks.h"

#include <QPainter>

#include <map>

namespace wayfront {
namespace {

/// The metres per pixel from which each rank of road is named.
constexpr std::array<double, roadRankCount> namedFrom{6.5, 6.5, 5.5, 4, 2.6};
constexpr double arrowsFrom = 2.2;
constexpr double repeatPixels = 380;

bool isStraight(const MeasuredLine& line, double from, const QLineF& chord)
{
    for (int step = 1; step < 6; ++step) {
        if (QLineF(line.at(from + chord.length() * step / 6), chord.pointAt(step / 6.0)).length() > 4)
            return false;
    }
    return true;
}

void paintAlong(QPainter& painter, const QLineF& axis, const QString& text, const QFont& font,
                const Theme& theme)
{
    painter.save();
    painter.translate(axis.center());
    painter.rotate(-(axis.dx() < 0 ? axis.angle() + 180 : axis.angle()));
    paintHaloText(painter, {}, text, font, mix(theme.ink, theme.paper, 0.15), theme.paper);
    painter.restore();
}

void paintStreetNames(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    const Drawing& drawing = *scene.drawing;
    const QFont font = mapFont(12, QFont::Medium);
    std::map<std::uint32_t, std::vector<QPointF>> placed;
    for (const std::uint32_t street : drawing.streets.index.meeting(viewport.visible())) {
        const Road& road = drawing.network->roads[drawing.streets.roads[street]];
        if (viewport.camera.pixelsPerUnit <
            drawing.scaleAt(namedFrom[static_cast<std::size_t>(rankOf(road.roadClass))]))
            continue;
        const MeasuredLine line(toScreen(drawing.streets.lines[street], viewport));
        if (line.length() < 40)
            continue;
        const QString name = toQString(drawing.network->names[road.name]).simplified();
        const double width = textWidth(name, font) + 8;
        std::vector<QPointF>& earlier = placed[road.name];

        // Places are tried from the middle of the street outwards, so that a name stays put as the map pans.
        constexpr double stride = 35;
        const auto tries = static_cast<int>(std::floor((line.length() - width) / 2 / stride)) * 2;
        for (int attempt = 0; attempt <= tries; ++attempt) {
            const int strides = attempt % 2 == 0 ? -attempt / 2 : (attempt + 1) / 2;
            const double from = (line.length() - width) / 2 + strides * stride;
            const QLineF chord(line.at(from), line.at(from + width));
            const auto tooNear = [&](QPointF other) {
                return QLineF(other, chord.center()).length() < repeatPixels;
            };
            if (chord.length() > width * 0.95 && std::ranges::none_of(earlier, tooNear) &&
                isStraight(line, from, chord) && room.claim(chord, 14)) {
                paintAlong(painter, chord, name, font, *scene.theme);
                earlier.push_back(chord.center());
            }
        }
    }
}

void paintOneWayArrows(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    const Drawing& drawing = *scene.drawing;
    const QPolygonF arrow({{-5.5, -0.7}, {1, -0.7}, {1, -3}, {6, 0}, {1, 3}, {1, 0.7}, {-5.5, 0.7}});
    for (const std::uint32_t road : drawing.roadIndex.meeting(viewport.visible())) {
        if (drawing.sharesLine[toId<RoadId>(road)])
            continue;
        const MeasuredLine line(toScreen((*drawing.roads)[road], viewport));
        const int count = line.length() < 36 ? 0 : static_cast<int>(line.length() / 170) + 1;
        for (int index = 0; index < count; ++index) {
            const double middle = line.length() * (index + 0.5) / count;
            const QLineF axis(line.at(middle - 6), line.at(middle + 6));
            if (!room.claim(axis, 6))
                continue;
            const QPolygonF placed =
                QTransform().translate(axis.center().x(), axis.center().y()).rotate(-axis.angle()).map(arrow);
            painter.setPen(QPen(QColor(scene.theme->paper), 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.setBrush(QColor(mix(scene.theme->ink, scene.theme->paper, 0.2)));
            painter.drawPolygon(placed);
            painter.setPen(Qt::NoPen);
            painter.drawPolygon(placed);
        }
    }
}

/// A name written over a barrier would hide the one thing that explains a detour.
void keepBarriersClear(const Drawing& drawing, const Viewport& viewport, LabelRoom& room)
{
    const LineSet& barriers = *drawing.marks->barriers;
    const Box visible = viewport.visible();
    for (std::size_t barrier = 0; barrier < barriers.size(); ++barrier) {
        if (const Point place = barriers[barrier].front(); visible.contains(place))
            room.take(QRectF(viewport.toScreen(place) - QPointF(6, 6), QSizeF(12, 12)));
    }
}

} // namespace

void paintMapLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    if (scene.drawing->marks && viewport.camera.pixelsPerUnit >= scene.drawing->streetScale())
        keepBarriersClear(*scene.drawing, viewport, room);
    for (const Tip& tip : scene.tips) {
        if (tip.from == tip.to)
            room.take(QRectF(viewport.toScreen(tip.from) - QPointF(8, 8), QSizeF(16, 16)));
    }
    if (viewport.camera.pixelsPerUnit >= scene.drawing->scaleAt(namedFrom.front()))
        paintStreetNames(painter, scene, viewport, room);
    if (viewport.camera.pixelsPerUnit >= scene.drawing->scaleAt(arrowsFrom))
        paintOneWayArrows(painter, scene, viewport, room);
}

} // namespace wayfront
