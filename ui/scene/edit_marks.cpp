#include "edit_marks.h"

#include "maps/geo/earth.h"
#include "ui/scene/edit_text.h"
#include "ui/text/format.h"
#include "ui/text/street_text.h"

namespace wayfront {

namespace {

QString arrowAlong(const Drawing& drawing, Carriageway way)
{
    const auto line = (*drawing.roads)[toIndex(way.road)];
    return arrowTowards((line.back() - line.front()) * (way.reversed ? -1 : 1));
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
    if (edit.kind == EditKind::filter && !edit.except.contains(Profile::bus) &&
        edit.except.contains(Profile::emergency))
        return {sign,      Tr::tr("Filter, open to emergency"),
                theme.ink, 0,
                {},        Tr::tr("E", "on the sign of a filter that is open to emergency vehicles")};
    if (edit.kind == EditKind::filter)
        return edit.except.contains(Profile::bus)
                   ? LegendEntry{sign,      Tr::tr("Bus gate"),
                                 theme.ink, 0,
                                 {},        Tr::tr("B", "on the sign of a bus gate")}
                   : LegendEntry{sign, Tr::tr("Modal filter"), theme.ink};
    if (edit.kind == EditKind::lane)
        return {sign, Tr::tr("Lane closed"), theme.purple, 0, {}, "!"};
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

/// Their colours and widths, by the side of the road that they lie on.
void addStrokesOf(std::vector<Stroke>& strokes, const Canvas& canvas, const Edit& edit,
                  const std::vector<Carriageway>& ways, QRgb colour)
{
    const Drawing& drawing = canvas.drawing();
    const bool closed = edit.kind == EditKind::close;
    const float width = (edit.area                     ? 1.7F
                         : closed                      ? 3.6F
                         : edit.kind == EditKind::lane ? 2.6F
                                                       : 1.5F) *
                        (drawing.textbookSized ? 0.55F : 1);
    for (const Carriageway way : ways) {
        const float side = edit.oneDirection && drawing.sharesLine[way.road] ? 1.6F : 0;
        strokes.push_back(
            {toIndex(way.road),
             closed && !edit.hours && !canvas.network().geographic ? canvas.theme().ink : colour, width,
             way.reversed != canvas.network().rules.turnTimes.keepLeft ? -side : side});
    }
}

} // namespace

QString arrowTowards(Point step)
{
    return QStringLiteral("→↗↑↖←↙↓↘").mid(static_cast<qsizetype>(eighthOfTurn(step)), 1);
}

void addOutlinedArea(Scene& scene, const Rings& rings, QRgb colour, double tint)
{
    Polylines lines;
    std::vector<Stroke> outline;
    for (const std::vector<Point>& ring : rings) {
        outline.push_back({static_cast<std::uint32_t>(lines.size()), colour, 1.2F});
        lines.add(ring);
    }
    std::ranges::transform(lines.points(), lines.points().begin(), toMercator);
    const auto shapes = std::make_shared<LineSet>(std::move(lines));
    scene.areas.push_back({shapes, qRgba(qRed(colour), qGreen(colour), qBlue(colour), qRound(255 * tint))});
    scene.strokes.insert(scene.strokes.begin(), {std::make_shared<StrokeList>(shapes, std::move(outline))});
}

std::vector<VertexId> withOpenRoads(const EditedNetwork& edited, std::vector<VertexId> junctions)
{
    const Graph& graph = edited.open->graph;
    const auto closed = [&](Link link) { return isClosed(edited.after.edits, graph.arc(link.arc)); };
    std::erase_if(junctions, [&](VertexId junction) {
        return edited.network().geographic && std::ranges::all_of(graph.outgoing()[junction], closed) &&
               std::ranges::all_of(graph.incoming()[junction], closed);
    });
    return junctions;
}

Box boundsOfEdits(const Drawing& drawing, const ResolvedScenario& scenario)
{
    Box box;
    for (const ResolvedScenario::Match& match : scenario.matches) {
        for (const Carriageway way : match.ways)
            box.include(drawing.roads->boundsOf(toIndex(way.road)));
    }
    return box;
}

void markEdits(Scene& scene, const Canvas& canvas, const ResolvedScenario& scenario)
{
    const Drawing& drawing = canvas.drawing();
    const Theme& theme = canvas.theme();
    const auto addToLegend = [&scene](const LegendEntry& entry) {
        if (std::ranges::count(scene.legend, entry.text, &LegendEntry::text) == 0)
            scene.legend.insert(scene.legend.begin(), entry);
    };
    std::vector<Stroke> strokes;
    std::vector<Stroke> hollows;
    for (std::size_t index = 0; index < scenario.matches.size(); ++index) {
        const Edit& edit = scenario.scenario.edits[index];
        const std::vector<Carriageway>& ways = scenario.matches[index].ways;
        if (ways.empty())
            continue;
        const LegendEntry sign = signOf(edit, canvas.network(), theme);
        if (edit.area && canvas.network().geographic) {
            addOutlinedArea(scene, edit.area->rings, theme.red, 0.1);
            addToLegend({LegendEntry::Swatch::area, Tr::tr("Closed area"), mix(theme.paper, theme.red, 0.1),
                         1.2F, theme.red});
        }
        const auto first = std::ssize(strokes);
        if (edit.kind != EditKind::filter)
            addStrokesOf(strokes, canvas, edit, ways, sign.colour);
        // A hollow line tells a closed road from every band of traffic, whatever colours one can see.
        if (edit.kind == EditKind::close && canvas.network().geographic)
            std::transform(strokes.begin() + first, strokes.end(), std::back_inserter(hollows),
                           [&](const Stroke& stroke) {
                               return Stroke{stroke.line, theme.card, stroke.width / 3, stroke.offset};
                           });
        const Carriageway central = centralOf(drawing, ways);
        const QString text = edit.kind == EditKind::oneWay ? arrowAlong(drawing, central)
                             : edit.kind == EditKind::speed && formatNumber(edit.value).size() <= 3
                                 ? formatNumber(edit.value)
                                 : sign.glyph;
        // On a figure, the middle of an edge is where its number is written.
        scene.markers.push_back({Marker::Shape::sign,
                                 edit.kind == EditKind::filter
                                     ? toMercator(edit.at)
                                     : drawing.pointAlong(central.road, drawing.textbookSized ? 0.32 : 0.5),
                                 sign.colour, text});
        addToLegend(sign);
    }
    if (strokes.empty())
        return;
    const StrokeLayer layer = canvas.roadLayer(std::move(strokes));
    const auto firstDots = std::ranges::find(scene.strokes, drawing.dots,
                                             [](const StrokeLayer& each) { return each.list->lines(); });
    scene.strokes.insert(firstDots, {layer.casing(theme.paper, canvas.network().geographic ? 1.6F : 1), layer,
                                     canvas.roadLayer(std::move(hollows))});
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
