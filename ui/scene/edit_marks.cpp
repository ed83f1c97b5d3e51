#include "edit_marks.h"

#include "ui/scene/closure_text.h"
#include "ui/text/street_text.h"

namespace wayfront {

namespace {

QString arrowAlong(const Drawing& drawing, Carriageway way)
{
    const auto line = (*drawing.roads)[toIndex(way.road)];
    const Point step = (line.back() - line.front()) * (way.reversed ? -1 : 1);
    return QStringLiteral("→↗↑↖←↙↓↘").mid(static_cast<qsizetype>(eighthOfTurn(step)), 1);
}

LegendEntry signOf(const Edit& edit, const Network& network, const Theme& theme)
{
    const auto sign = LegendEntry::Swatch::sign;
    if (edit.kind == EditKind::close)
        return {sign,
                edit.hours ? Tr::tr("Closed at times") : Tr::tr("Closed"),
                edit.hours ? theme.purple : theme.red,
                0,
                {},
                edit.hours ? "h" : ""};
    if (edit.kind == EditKind::speed)
        return {sign, network.geographic ? Tr::tr("New speed") : Tr::tr("New cost"), theme.green, 0, {}, "≈"};
    return edit.kind == EditKind::add ? LegendEntry{sign, Tr::tr("New road"), theme.green, 0, {}, "+"}
                                      : LegendEntry{sign, Tr::tr("Made one-way"), theme.green, 0, {}, "→"};
}

/// The one that lies nearest to the middle of them all.
Carriageway centralOf(const Drawing& drawing, const std::vector<Carriageway>& ways)
{
    Box all;
    for (const Carriageway way : ways)
        all.include(drawing.roads->boundsOf(toIndex(way.road)));
    return std::ranges::min(ways, {}, [&](Carriageway way) {
        return norm(drawing.roads->boundsOf(toIndex(way.road)).centre() - all.centre());
    });
}

} // namespace

void markEdits(Scene& scene, const Canvas& canvas, const ResolvedScenario& scenario)
{
    const Drawing& drawing = canvas.drawing();
    const Theme& theme = canvas.theme();
    std::vector<Stroke> strokes;
    for (std::size_t index = 0; index < scenario.matches.size(); ++index) {
        const Edit& edit = scenario.scenario.edits[index];
        const std::vector<Carriageway>& ways = scenario.matches[index].ways;
        if (ways.empty())
            continue;
        const LegendEntry sign = signOf(edit, canvas.network(), theme);
        for (const Carriageway way : ways) {
            const float side = edit.oneDirection && drawing.sharesLine[way.road] ? 1.6F : 0;
            const float width = edit.kind == EditKind::close ? 3.2F : 1.5F;
            strokes.push_back({toIndex(way.road),
                               edit.kind == EditKind::close && !edit.hours ? theme.ink : sign.colour,
                               drawing.textbookSized ? 0.6F * width : width, way.reversed ? -side : side});
        }
        const Carriageway central = centralOf(drawing, ways);
        const QString text = edit.kind == EditKind::oneWay ? arrowAlong(drawing, central)
                             : edit.kind == EditKind::speed && formatNumber(edit.value).size() <= 3
                                 ? formatNumber(edit.value)
                                 : sign.glyph;
        // On a figure, the middle of an edge is where its number is written.
        scene.markers.push_back({Marker::Shape::sign,
                                 drawing.pointAlong(central.road, drawing.textbookSized ? 0.32 : 0.5),
                                 sign.colour, text});
        if (std::ranges::count(scene.legend, sign.text, &LegendEntry::text) == 0)
            scene.legend.insert(scene.legend.begin(), sign);
    }
    if (strokes.empty())
        return;
    const StrokeLayer layer = canvas.roadLayer(std::move(strokes));
    const auto firstDots = std::ranges::find(scene.strokes, drawing.dots,
                                             [](const StrokeLayer& each) { return each.list->lines(); });
    scene.strokes.insert(firstDots, {layer.casing(theme.paper, 1), layer});
}

void markAndNameEdits(Figure& figure, const Canvas& canvas, const ResolvedScenario& scenario)
{
    if (scenario.scenario.edits.empty())
        return;
    for (Scene& scene : figure) {
        markEdits(scene, canvas, scenario);
        scene.subtitle = joined({scene.subtitle, scenarioTitle(canvas.network(), scenario.scenario)});
    }
}

void noteEditsIgnored(Figure& figure, const ResolvedScenario& scenario)
{
    for (Scene& scene : figure) {
        // The plain graph is still that of one traveller.
        const Network& network = *scene.drawing->network;
        if (network.traveller.stopsAnywhere && !scene.subtitle.contains(travellerText(network)))
            scene.subtitle = joined({scene.subtitle, travellerText(network)});
        if (!scenario.scenario.edits.empty())
            scene.subtitle += (scene.subtitle.isEmpty() ? "" : "\n") +
                              Tr::tr("Without the scenario's closures and other edits");
    }
}

} // namespace wayfront
