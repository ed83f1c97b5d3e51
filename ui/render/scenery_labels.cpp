#include "scenery_labels.h"

#include "maps/messages.h"
#include "ui/render/legend.h"
#include "ui/render/line_lettering.h"
#include "ui/render/painter_renderer.h"
#include "ui/scene/scenery.h"

#include <QPainter>

#include <map>

namespace wayfront {
namespace {

struct NameStyle {
    /// In metres per pixel.
    double farthest;
    double nearest;
    int pixels;
    QFont::Weight weight;
    /// The room that it keeps free on every side.
    double padding;
};

constexpr std::array<NameStyle, 8> nameStyles{{{1e9, 2.5, 18, QFont::DemiBold, 6},
                                               {150, 1.5, 15, QFont::DemiBold, 6},
                                               {32, 0.8, 13, QFont::Medium, 10},
                                               {stationsFrom, 0, 11, QFont::Medium, 0},
                                               {40, 0, 12, QFont::Normal, 3},
                                               {7, 0.5, 12, QFont::Normal, 10},
                                               {3.4, 0, 10, QFont::Normal, 0},
                                               {8, 0, 11, QFont::Normal, 3}}};

/// The metres per pixel from which each rank of road shows its number. Over a result, where the signs hide
/// more, it takes a closer view.
constexpr std::array<double, roadRankCount> numberedFrom{60, 25, 10, 4, 0};

TextStyle textStyleOf(const Scene& scene, NameKind kind, double metresPerPixel)
{
    const Theme& theme = *scene.theme;
    const NameStyle& style = nameStyles[static_cast<std::size_t>(kind)];
    TextStyle text{
        mapFont(style.pixels - ((scene.quiet || metresPerPixel > 18) && kind <= NameKind::district ? 1 : 0) -
                    (scene.onPaper ? (kind == NameKind::lane ? 3 : 2) : 0),
                style.weight),
        mix(theme.faintInk, theme.ink, kind <= NameKind::district && !scene.quiet ? 0.6 : 0), theme.paper};
    text.font.setItalic(kind == NameKind::water || kind == NameKind::park);
    if (kind == NameKind::water) {
        text.colour = mix(theme.blue, theme.ink, theme.grey ? 0.7 : 0.15);
        text.halo = mix(theme.water, theme.paper, 0.3);
    } else if (kind == NameKind::park) {
        text.colour = mix(theme.green, theme.faintInk, 0.45);
        text.halo = mix(theme.park, theme.paper, 0.4);
    }
    return text;
}

/// As in "E6 / E20".
QString numberText(const std::string& numbers)
{
    return toQString(numbers).split(';').mid(0, 2).join(" / ").simplified().left(16);
}

} // namespace

void paintPlaceNames(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room,
                     NameKind first, NameKind last)
{
    const double metresPerPixel = scene.drawing->scaleAt(1) / viewport.camera.pixelsPerUnit;
    const Box visible = viewport.visible();
    // A station is often called after its town.
    std::map<std::pair<std::string_view, bool>, LineLetterer> written;
    for (const PlaceName& name : scene.scenery->parts().names) {
        const NameStyle& style = nameStyles[static_cast<std::size_t>(name.kind)];
        // An area too small to see gets no name.
        const double across = name.metresAcross / metresPerPixel;
        if (name.kind < first || name.kind > last || metresPerPixel > style.farthest ||
            metresPerPixel < style.nearest || (across > 0 && across < (scene.quiet ? 70 : 42)) ||
            !Box::around(name.place).meets(visible))
            continue;
        const QString text = toQString(name.text).simplified().left(40);
        const TextStyle lettering = textStyleOf(scene, name.kind, metresPerPixel);
        LineLetterer& letterer =
            written.try_emplace({name.text, name.kind == NameKind::station}, text, lettering, 520)
                .first->second;
        if (name.place.size() > 1) {
            letterer.write(painter, MeasuredLine(toScreen(name.place, viewport)), room);
            continue;
        }
        const QPointF point = viewport.toScreen(name.place.front());
        if (std::ranges::any_of(letterer.places(),
                                [point](QPointF other) { return QLineF(other, point).length() < 400; }))
            continue;
        const QSizeF size(letterer.width() + 2 * style.padding, style.pixels + style.padding);
        const bool station = name.kind == NameKind::station;
        if (station && !room.claim(QRectF(point - QPointF(6, 6), QSizeF(12, 12))))
            continue;
        if (station) {
            paintSwatch(painter, stationSymbol(*scene.theme), point, *scene.theme);
            letterer.keepAwayFrom(point);
        }
        const double step = station ? 16 : size.height();
        for (const double lift : {0.0, -step, step}) {
            const QRectF area(point + QPointF(-size.width() / 2, lift - size.height() / 2), size);
            if (room.claim(area)) {
                paintHaloText(painter, area.center(), text, lettering.font, lettering.colour, lettering.halo);
                letterer.keepAwayFrom(point);
                break;
            }
        }
    }
}

void paintRoadNumbers(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room)
{
    const Drawing& drawing = *scene.drawing;
    const Theme& theme = *scene.theme;
    const Streets& numbered = scene.scenery->parts().numberedRoads;
    const QFont font = mapFont(scene.onPaper ? 8 : 10, QFont::DemiBold);
    const double metresPerPixel = drawing.scaleAt(1) / viewport.camera.pixelsPerUnit;
    std::vector<std::pair<std::uint32_t, QPointF>> placed;
    for (const std::uint32_t street : numbered.index.meeting(viewport.visible())) {
        const Road& road = drawing.network->roads[numbered.roads[street]];
        const auto rank = static_cast<std::size_t>(rankOf(road.roadClass));
        if (isLink(road.roadClass) || metresPerPixel > numberedFrom[rank] * (scene.quiet ? 0.35 : 1))
            continue;
        const MeasuredLine line(toScreen(numbered.lines[street], viewport));
        const QString text = numberText(drawing.network->roadNumbers[road.number]);
        const QSizeF size(textWidth(text, font) + font.pixelSize() - 1, font.pixelSize() + 5);
        constexpr double stride = 45;
        const int tries = static_cast<int>(std::floor((line.length() - 70) / 2 / stride)) * 2;
        for (int attempt = 0; attempt <= tries; ++attempt) {
            const int strides = attempt % 2 == 0 ? -attempt / 2 : (attempt + 1) / 2;
            const QPointF centre = line.at(line.length() / 2 + strides * stride);
            const QRectF area(centre - QPointF(size.width(), size.height()) / 2, size);
            const auto tooNear = [&](const auto& other) {
                return QLineF(other.second, centre).length() < (other.first == road.number ? 420 : 70);
            };
            if (std::ranges::any_of(placed, tooNear) || !room.claim(area))
                continue;
            const QRgb colour = scene.quiet ? mix(theme.quiet, theme.faintInk, 0.4) : theme.roads[rank];
            painter.setPen(QPen(QColor(colour), 1));
            painter.setBrush(QColor(mix(theme.card, colour, 0.12)));
            painter.drawRoundedRect(area, 3, 3);
            paintCentredText(painter, centre, text, font, scene.quiet ? theme.faintInk : theme.ink);
            placed.emplace_back(road.number, centre);
        }
    }
}

} // namespace wayfront
