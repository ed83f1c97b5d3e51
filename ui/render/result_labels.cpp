#include "result_labels.h"

#include "ui/render/legend.h"
#include "ui/render/line_lettering.h"
#include "ui/render/painter_renderer.h"
#include "ui/scene/overlays.h"

#include <QPainter>

namespace wayfront {
namespace {

/// A place for a text on each side of a point, and at each corner, with `gap` between them.
std::array<QRectF, 8> placesAround(QPointF point, QSizeF size, double gap)
{
    constexpr std::array<QPointF, 8> ways{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
    std::array<QRectF, 8> places;
    std::ranges::transform(ways, places.begin(), [&](QPointF way) {
        const QPointF near = point + way * (gap / std::hypot(way.x(), way.y()));
        return QRectF(near + QPointF((way.x() - 1) * size.width(), (way.y() - 1) * size.height()) / 2, size);
    });
    return places;
}

/// The points of a line that are in view, a few pixels apart.
std::vector<QPointF> pointsSeen(const MeasuredLine& line, const QRectF& pane)
{
    std::vector<QPointF> points;
    const int steps = std::clamp(static_cast<int>(line.length() / 5), 2, 4000);
    for (int step = 0; step <= steps; ++step) {
        if (const QPointF point = line.at(line.length() * step / steps); pane.contains(point))
            points.push_back(point);
    }
    return points;
}

/// Returns where the leader points, if the text found room clear of `lines`.
std::optional<QPointF> paintWithLeader(QPainter& painter, const std::vector<QPointF>& stretch,
                                       const QString& text, const TextStyle& style, LabelRoom& room,
                                       const LabelRoom& lines)
{
    const QSizeF size(textWidth(text, style.font) + 4, style.font.pixelSize());
    for (const double gap : {14.0, 24.0, 38.0, 56.0, 80.0}) {
        for (const std::size_t quarters : {2U, 1U, 3U}) {
            const QPointF point = stretch[stretch.size() * quarters / 4];
            for (const QRectF& area : placesAround(point, size, gap)) {
                const QPointF near(std::clamp(point.x(), area.left(), area.right()),
                                   std::clamp(point.y(), area.top(), area.bottom()));
                // Its first pixels lie on the stretch itself, among whatever is marked there.
                const QPolygonF leader({QLineF(point, near).pointAt(13 / gap), near});
                if (!lines.isFree(area) || !room.isFree(leader, 2) || !room.claim(area))
                    continue;
                room.take(QPolygonF({point, near}), 2);
                for (const auto& [colour, width] :
                     {std::pair(style.halo, 2.6), std::pair(style.colour, 0.9)}) {
                    painter.setPen(QPen(QColor(colour), width));
                    painter.drawLine(near, point);
                }
                paintHaloText(painter, area.center(), text, style.font, style.colour, style.halo);
                return point;
            }
        }
    }
    return std::nullopt;
}

/// A point's name stands beside it. An area's is in italics, and keeps its distance from any point.
void paintNameAt(QPainter& painter, const OverlayShapes::Label& label, TextStyle style,
                 const Viewport& viewport, LabelRoom& room)
{
    const bool area = !label.bounds.empty();
    const double across = label.bounds.width() * viewport.camera.pixelsPerUnit;
    if (area && across < 8)
        return;
    style.font.setItalic(area);
    const QSizeF size(textWidth(label.text, style.font) + (area ? 24 : 2), area ? 22 : 11);
    const QPointF point = viewport.toScreen(label.place.front());
    std::vector<QRectF> places;
    if (area && across > size.width() / 2) {
        for (const double lift : {0, -1, 1, -2, 2})
            places.emplace_back(point + QPointF(-size.width() / 2, (lift - 0.5) * size.height()), size);
    } else {
        std::ranges::copy(placesAround(point, size, area ? across / 2 : 9), std::back_inserter(places));
    }
    for (const QRectF& place : places) {
        if (room.claim(place)) {
            paintHaloText(painter, place.center(), label.text, style.font, style.colour, style.halo);
            return;
        }
    }
}

} // namespace

NamePlaces paintNamedStretches(QPainter& painter, const Scene& scene, const Viewport& viewport,
                               LabelRoom& room)
{
    NamePlaces named;
    if (!scene.namedStretches)
        return named;
    const auto most = static_cast<std::size_t>(
        std::clamp(viewport.size.width() * viewport.size.height() / 60'000, 4.0, 14.0));
    struct Seen {
        const NamedStretch* stretch;
        MeasuredLine line;
        std::vector<QPointF> points;
    };
    std::vector<Seen> seen;
    LabelRoom lines(viewport.size);
    for (const NamedStretch& stretch : *scene.namedStretches) {
        if (seen.size() == 2 * most || !Box::around(stretch.line).meets(viewport.visible()))
            continue;
        MeasuredLine line(toScreen(stretch.line, viewport));
        std::vector<QPointF> points = pointsSeen(line, room.pane());
        for (const QPointF point : points)
            lines.take({point - QPointF(1, 1), QSizeF(2, 2)});
        if (!points.empty())
            seen.push_back({&stretch, std::move(line), std::move(points)});
    }

    const TextStyle style{mapFont(12, QFont::DemiBold), scene.theme->ink, scene.theme->paper};
    const double offset = 7 + 3.5 * scene.drawing->resultZoom().factorAt(viewport.camera);
    QStringList written;
    for (const auto& [stretch, line, points] : seen) {
        const QString text = stretch->name + (scene.showsFigures && !stretch->figure.isEmpty()
                                                  ? ' ' + ('(' + stretch->figure + ')')
                                                  : QString());
        if (named.size() == most || written.contains(text))
            continue;
        LineLetterer letterer(text, style, 1e9);
        const std::optional<QPointF> place =
            letterer.write(painter, line, room, offset) || letterer.write(painter, line, room, -offset)
                ? letterer.places().front()
                : paintWithLeader(painter, points, text, style, room, lines);
        if (place) {
            named.emplace(stretch->name, *place);
            written << text;
        }
    }
    room.take(lines);
    return named;
}

void paintOverlayPoints(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    for (const auto& [source, shapes] : scene.overlays->overlays) {
        if (!shapes || !source.shown)
            continue;
        const LegendEntry symbol = pointSymbolOf(source, *scene.theme);
        // Thousands of points on one spot would look no different, and would only slow the map.
        LabelRoom drawn(viewport.size);
        for (const Point point : shapes->points) {
            const QPointF place = viewport.toScreen(point);
            if (!drawn.claim(QRectF(place, QSizeF(0.1, 0.1))))
                continue;
            paintSwatch(painter, symbol, place, *scene.theme);
            room.take({place - QPointF(4, 4), QSizeF(8, 8)});
        }
    }
}

void paintOverlayLabels(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    const Box visible = viewport.visible();
    for (const auto& [source, shapes] : scene.overlays->overlays) {
        if (!shapes || !source.shown || !source.labelled)
            continue;
        const TextStyle style{mapFont(12, QFont::DemiBold),
                              mix(overlayColour(*scene.theme, source.colour), scene.theme->ink, 0.3),
                              scene.theme->paper};
        // By then the pane is full.
        int triesLeft = 1500;
        for (const OverlayShapes::Label& label : shapes->labels) {
            if (!Box::around(label.place).meets(visible) || --triesLeft < 0)
                continue;
            if (label.place.size() > 1) {
                LineLetterer letterer(label.text, style, 500);
                const MeasuredLine line(toScreen(label.place, viewport));
                if (const auto points = pointsSeen(line, room.pane());
                    !letterer.write(painter, line, room, 10) && !points.empty() && line.length() > 24)
                    paintWithLeader(painter, points, label.text, style, room, room);
                continue;
            }
            paintNameAt(painter, label, style, viewport, room);
        }
    }
}

} // namespace wayfront
