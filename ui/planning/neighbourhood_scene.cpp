#include "neighbourhood_scene.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

bool isStranded(const StreetPart& part)
{
    return !part.wayOut || !part.wayIn;
}

/// Cells that lie close together get different colours, as far as there are any. None is red or orange, which
/// warn.
std::vector<QRgb> coloursOfCells(const Canvas& canvas, const std::vector<TrafficCell>& cells)
{
    const Theme& theme = canvas.theme();
    const std::array<QRgb, 6> palette =
        theme.grey
            ? std::array<QRgb, 6>{theme.blue, theme.purple, 0xffb0b0b0, theme.green, 0xff9f9f9f, 0xff7a7a7a}
            : std::array<QRgb, 6>{theme.blue, theme.green, 0xffe069b0, theme.purple, 0xff2fc2d6, 0xff8aa52c};
    std::vector<Point> middles;
    std::vector<std::size_t> choices;
    std::vector<QRgb> colours;
    for (const TrafficCell& cell : cells) {
        std::array<double, palette.size()> nearest{};
        nearest.fill(std::numeric_limits<double>::infinity());
        const std::size_t others = middles.size();
        for (const StreetPart& part : cell.parts)
            middles.push_back(canvas.drawing().pointAlong(part.road, (part.from + part.to) / 2));
        for (std::size_t own = others; own < middles.size(); ++own) {
            for (std::size_t other = 0; other < others; ++other)
                nearest[choices[other]] =
                    std::min(nearest[choices[other]], norm(middles[own] - middles[other]));
        }
        choices.resize(middles.size(),
                       static_cast<std::size_t>(std::ranges::max_element(nearest) - nearest.begin()));
        colours.push_back(palette[choices.back()]);
    }
    return colours;
}

void addCells(Scene& scene, const Canvas& canvas, const Neighbourhood& neighbourhood)
{
    const Theme& theme = canvas.theme();
    const Network& network = canvas.network();
    // A band is as wide as a street with its houses, so that a cell reads as an area. It lies beneath the
    // roads.
    constexpr double bandMetres = 44;
    const std::vector<QRgb> colours = coloursOfCells(canvas, neighbourhood.cells);
    Polylines lines;
    std::vector<Stroke> bands;
    std::vector<Stroke> streets;
    bool stranded = false;
    for (std::size_t cell = 0; cell < neighbourhood.cells.size(); ++cell) {
        for (const StreetPart& part : neighbourhood.cells[cell].parts) {
            const QRgb colour = isStranded(part) ? theme.red : colours[cell];
            stranded = stranded || isStranded(part);
            // The round end of a band must not pass a filter, or lie over a main road.
            const Road& road = network.roads[part.road];
            const double trim =
                std::min(bandMetres / 2 / network.findAttribute(lengthAttribute)->forward[part.road],
                         0.49 * (part.to - part.from));
            const auto endsAt = [&](VertexId end) {
                return std::ranges::count(neighbourhood.cells[cell].borders, end) > 0 ||
                       network.rules.barriers.contains(end);
            };
            bands.push_back({static_cast<std::uint32_t>(lines.size()), mix(theme.paper, colour, 0.3), 1});
            lines.add(partOfRoad(network, {part.road, false},
                                 part.from + (part.from > 0 || endsAt(road.from) ? trim : 0),
                                 part.to - (part.to < 1 || endsAt(road.to) ? trim : 0)));
            const auto line = static_cast<std::uint32_t>(lines.size());
            lines.add(partOfRoad(network, {part.road, false}, part.from, part.to));
            streets.push_back({line, colour, isStranded(part) ? 2.4F : 1.3F});
        }
    }
    std::ranges::transform(lines.points(), lines.points().begin(), toMercator);
    const auto shapes = std::make_shared<LineSet>(std::move(lines));
    scene.strokes.insert(scene.strokes.end() - 1, {std::make_shared<StrokeList>(shapes, std::move(bands)),
                                                   {canvas.drawing().scaleAt(bandMetres), 1, 2, 60}});
    scene.strokes.push_back(
        {std::make_shared<StrokeList>(shapes, std::move(streets)), canvas.drawing().resultZoom()});
    if (stranded)
        scene.legend.insert(scene.legend.begin(),
                            {LegendEntry::Swatch::line, Tr::tr("No way out, or in"), theme.red, 4});
    scene.legend.insert(scene.legend.begin(), {LegendEntry::Swatch::area, Tr::tr("A cell, one to a colour"),
                                               mix(theme.paper, theme.blue, 0.3), 1, theme.blue});
}

/// The main road that a shortcut leaves or joins there.
QString mainRoadAt(const NeighbourhoodStudy& study, VertexId junction)
{
    const Network& network = study.network();
    RoadId best = noRoad;
    const auto rank = [&](RoadId road) {
        return std::pair(network.roads[road].name == 0, network.roads[road].roadClass);
    };
    for (const Adjacency* links : {&study.graph().outgoing(), &study.graph().incoming()}) {
        for (const Link link : (*links)[junction]) {
            const RoadId road = study.graph().arc(link.arc).road;
            if (!std::ranges::binary_search(study.streets, network.withoutTwin(road)) &&
                (best == noRoad || rank(road) < rank(best)))
                best = road;
        }
    }
    return roadTitle(network, best);
}

} // namespace

Scene neighbourhoodScene(const Canvas& canvas, const NeighbourhoodStudy& study,
                         std::optional<std::size_t> shortcut)
{
    const Network& network = study.network();
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    addCells(scene, canvas, study.after);
    if (study.after.cells.empty())
        scene.legend.erase(scene.legend.begin());
    std::vector<Stroke> strokes;
    const QRgb mainColour = mix(theme.quiet, theme.faintInk, 0.6);
    for (const RoadId road : canvas.drawing().roadsByPlace) {
        if (rankOf(network.roads[road].roadClass) <= study.settings.lowestMain && !network.isAdded(road))
            strokes.push_back({toIndex(road), mainColour, isLink(network.roads[road].roadClass) ? 1 : 1.8F});
    }
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("Main road"), mainColour, 3});
    std::size_t most = 0;
    for (const auto& [road, count] : study.shortcutsOn)
        most = std::max(most, count);
    if (shortcut) {
        for (const ArcId arc : study.after.shortcuts[*shortcut].arcs)
            strokes.push_back({toIndex(study.graph().arc(arc).road), theme.orange, 4});
    } else {
        for (const auto& [road, count] : study.shortcutsOn)
            strokes.push_back(
                {toIndex(road), theme.orange,
                 static_cast<float>(0.8 + 2.8 * static_cast<double>(count) / static_cast<double>(most))});
    }
    if (most > 0)
        scene.legend.insert(scene.legend.begin(),
                            {LegendEntry::Swatch::line,
                             shortcut ? Tr::tr("This shortcut") : Tr::tr("Shortcuts: wider is more"),
                             theme.orange, 4});
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    canvas.addVertices(scene);
    addOutlinedArea(scene, study.settings.area, theme.faintInk, 0.06);
    for (const RoadId road : study.streets)
        scene.focus.include(canvas.drawing().roads->boundsOf(toIndex(road)));

    const Scenario& scenario = study.edited->after.scenario;
    scene.title = scenario.edits.empty() ? joined({study.edited->open->title, Tr::tr("neighbourhood")})
                                         : scenarioTitle(network, scenario);
    scene.subtitle =
        shortcut
            ? joined({shortcutTitle(study, study.after.shortcuts[*shortcut]),
                      shortcutTimeText(study.after.shortcuts[*shortcut])})
            : joined({neighbourhoodHeadline(study), baselineText(*study.edited), travellerText(network)});
    return scene;
}

QString neighbourhoodHeadline(const NeighbourhoodStudy& study)
{
    if (study.settings.area.empty())
        return Tr::tr("No area is chosen yet");
    const QString shortcuts = Tr::tr("%n shortcut(s)", nullptr, study.after.shortcuts.size());
    const std::size_t trapped = study.after.cellsWithoutExit();
    return joined({Tr::tr("%n cell(s)", nullptr, study.after.cells.size()),
                   trapped > 0 ? Tr::tr("%n with no way out", nullptr, trapped) : QString(),
                   study.edited->differs()
                       ? Tr::tr("%1, was %2").arg(shortcuts, formatCount(study.before.shortcuts.size()))
                       : shortcuts});
}

Facts neighbourhoodFacts(const Neighbourhood& neighbourhood)
{
    return {{Tr::tr("Cells"), formatCount(neighbourhood.cells.size())},
            {Tr::tr("With no way out"), formatCount(neighbourhood.cellsWithoutExit())},
            {Tr::tr("With no way in"), formatCount(neighbourhood.cellsWithoutEntry())},
            {Tr::tr("Shortcuts"), formatCount(neighbourhood.shortcuts.size())},
            {Tr::tr("Beating main roads"), formatCount(neighbourhood.quickerShortcuts())}};
}

QStringList neighbourhoodNotes(const NeighbourhoodStudy& study)
{
    QStringList notes;
    if (!study.settings.area.empty() && study.streets.empty())
        notes << Tr::tr("There is no local street in that area");
    if (study.after.cellsWithoutExit() > study.before.cellsWithoutExit() ||
        study.after.cellsWithoutEntry() > study.before.cellsWithoutEntry())
        notes << Tr::tr("The edits leave some homes with no way to or from a main road");
    if (!study.network().traveller.motorised)
        notes << Tr::tr("Filters let this traveller through, so travel by car to see the cells");
    const std::vector<RoadId>& added = study.network().addedRoads;
    if (std::ranges::count(added, noRoad) < std::ssize(added) &&
        std::ranges::count(study.edited->after.scenario.edits, EditKind::filter, &Edit::kind) > 0)
        notes << Tr::tr("A one-way street with a filter is taken to be two-way, up to its next junctions");
    return notes;
}

QString cellMeaning()
{
    return Tr::tr("A cell is the streets between which one can drive without using a main road.");
}

QString shortcutMeaning()
{
    return Tr::tr("A shortcut is a way through, from one main road to another, in one direction. These are "
                  "ways and not counts of cars. The time is against the main roads, with no queues.");
}

QString cellTitle(const NeighbourhoodStudy& study, const TrafficCell& cell)
{
    const Network& network = study.network();
    const StreetPart& longest = *std::ranges::max_element(cell.parts, {}, [&](const StreetPart& part) {
        return std::pair(network.roads[part.road].name != 0,
                         network.findAttribute(lengthAttribute)->forward[part.road] * (part.to - part.from));
    });
    std::set<std::uint32_t> names;
    for (const StreetPart& part : cell.parts)
        names.insert(network.roads[part.road].name);
    names.erase(0);
    const QString street = findableTitle(network, study.graph(), longest.road);
    return names.size() > 1 ? Tr::tr("%1 and %n more", "streets", names.size() - 1).arg(street) : street;
}

QString cellAccessText(const TrafficCell& cell)
{
    return !cell.hasExit()    ? Tr::tr("no way out")
           : !cell.hasEntry() ? Tr::tr("no way in")
                              : formatCount(cell.borders.size());
}

QString shortcutStreets(const NeighbourhoodStudy& study, const Shortcut& shortcut)
{
    QStringList streets;
    for (const ArcId arc : {shortcut.arcs.front(), shortcut.arcs.back()})
        streets << roadTitle(study.network(), study.graph().arc(arc).road);
    return streets[0] != streets[1] ? streets.join(" → ")
                                    : directedTitle(study.network(), study.graph(), shortcut.arcs.front());
}

QString shortcutTitle(const NeighbourhoodStudy& study, const Shortcut& shortcut)
{
    return Tr::tr("%1 to %2, by %3", "streets")
        .arg(mainRoadAt(study, study.graph().arc(shortcut.arcs.front()).tail),
             mainRoadAt(study, study.graph().arc(shortcut.arcs.back()).head),
             shortcutStreets(study, shortcut));
}

QString shortcutTimeText(const Shortcut& shortcut)
{
    const double extra = std::round(shortcut.seconds - shortcut.secondsRound);
    return std::isinf(extra) ? Tr::tr("only way") : withSign(extra, formatDuration(std::abs(extra)));
}

} // namespace wayfront
