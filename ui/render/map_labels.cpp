#include "map_labels.h"

#include "maps/messages.h"
#include "ui/render/line_lettering.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/result_labels.h"
#include "ui/render/scenery_labels.h"
#include "ui/scene/street_marks.h"

#include <QPainter>
#include <QRegularExpression>

#include <map>

namespace wayfront {
namespace {

/// The metres per pixel from which each rank of road is named.
constexpr std::array<double, roadRankCount> namedFrom{7.5, 7.5, 6.5, 5, 3.4};
constexpr double arrowsFrom = 1.8;
constexpr double repeatPixels = 380;

/// As street atlases print it.
QString abbreviated(QString name)
{
    static const QList<std::pair<QRegularExpression, QString>> forms = [] {
        QList<std::pair<QRegularExpression, QString>> all;
        for (const auto& [whole, brief] : {std::pair(" Street$", " St"),
                                           {" Road$", " Rd"},
                                           {" Avenue$", " Ave"},
                                           {" Terrace$", " Ter"},
                                           {" Place$", " Pl"},
                                           {" Crescent$", " Cres"},
                                           {" Close$", " Cl"},
                                           {" Drive$", " Dr"},
                                           {" Lane$", " Ln"},
                                           {" Court$", " Ct"},
                                           {" Gardens$", " Gdns"},
                                           {" Boulevard$", " Blvd"},
                                           {"^Boulevard ", "Bd "},
                                           {"^Aven(ue|ida) ", "Av. "},
                                           {"^Rua ", "R. "},
                                           {"traße$", "tr."},
                                           {"gatan$", "g."},
                                           {"vägen$", "v."},
                                           {"katu$", "k."}})
            all.emplace_back(QRegularExpression(whole), brief);
        return all;
    }();
    for (const auto& [whole, brief] : forms)
        name.replace(whole, brief);
    return name;
}

void paintStreetNames(QPainter& painter, const Scene& scene, const Viewport& viewport, LabelRoom& room,
                      const NamePlaces& named)
{
    const Drawing& drawing = *scene.drawing;
    const Theme& theme = *scene.theme;
    // Print can be finer than a screen, and so has room for more names from farther away.
    const double metresPerPixel =
        drawing.scaleAt(1) / viewport.camera.pixelsPerUnit * (scene.onPaper ? 0.7 : 1);
    if (metresPerPixel > namedFrom.front())
        return;
    std::map<std::uint32_t, LineLetterer> letterers;
    std::vector<std::pair<LineLetterer*, MeasuredLine>> crowded;
    for (const std::uint32_t street : drawing.streets.index.meeting(viewport.visible())) {
        const RoadId id = drawing.streets.roads[street];
        const Road& road = drawing.network->roads[id];
        const RoadRank rank = rankOf(road.roadClass);
        // A road with no name of its own goes by its number, which has a sign.
        if (metresPerPixel > namedFrom[static_cast<std::size_t>(rank)] ||
            (scene.showsScenery && drawing.network->nameOf(id) == drawing.network->numberOf(id)))
            continue;
        MeasuredLine line(toScreen(drawing.streets.lines[street], viewport));
        if (line.length() < 20)
            continue;
        auto letterer = letterers.find(road.name);
        if (letterer == letterers.end()) {
            const QString name = toQString(drawing.network->names[road.name]).simplified();
            const int pixels = (scene.onPaper          ? (metresPerPixel > 1.2 ? 7 : 9)
                                : metresPerPixel > 1.6 ? 10
                                                       : 11) +
                               (rank < RoadRank::local ? 1 : 0);
            const TextStyle style{mapFont(pixels, scene.quiet ? QFont::Normal : QFont::Medium),
                                  scene.quiet ? theme.faintInk : mix(theme.ink, theme.paper, 0.15),
                                  theme.paper};
            letterer = letterers.try_emplace(road.name, name, style, repeatPixels).first;
            for (auto [place, end] = named.equal_range(name); place != end; ++place)
                letterer->second.keepAwayFrom(place->second);
        }
        if (!letterer->second.write(painter, line, room) && line.length() < 3 * letterer->second.width())
            crowded.emplace_back(&letterer->second, std::move(line));
    }
    for (const auto& [letterer, line] : crowded) {
        letterer->setText(abbreviated(letterer->text()));
        if (line.length() < letterer->width())
            letterer->writeOverhanging(painter, line, room);
        else
            letterer->write(painter, line, room);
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
    if (scene.showsBarriers && scene.drawing->marks &&
        viewport.camera.pixelsPerUnit >= scene.drawing->streetScale())
        keepBarriersClear(*scene.drawing, viewport, room);
    for (const Tip& tip : scene.tips) {
        if (tip.from == tip.to)
            room.take(QRectF(viewport.toScreen(tip.from) - QPointF(8, 8), QSizeF(16, 16)));
    }
    if (scene.overlays)
        paintOverlayPoints(painter, scene, viewport, room);
    const NamePlaces named = paintNamedStretches(painter, scene, viewport, room);
    if (scene.overlays)
        paintOverlayLabels(painter, scene, viewport, room);
    if (scene.showsScenery) {
        paintPlaceNames(painter, scene, viewport, room, NameKind::city, NameKind::water);
        paintRoadNumbers(painter, scene, viewport, room);
    }
    paintStreetNames(painter, scene, viewport, room, named);
    if (scene.showsScenery)
        paintPlaceNames(painter, scene, viewport, room, NameKind::neighbourhood, NameKind::park);
    if (viewport.camera.pixelsPerUnit >= scene.drawing->scaleAt(arrowsFrom))
        paintOneWayArrows(painter, scene, viewport, room);
}

} // namespace wayfront
