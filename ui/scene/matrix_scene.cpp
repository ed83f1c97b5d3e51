#include "matrix_scene.h"

#include "ui/scene/colour_scale.h"
#include "ui/text/place_names.h"

#include <numeric>

namespace wayfront {
namespace {

using Key = LegendEntry::Swatch;

/// Colours vertices by class, and a road by the lower class of its ends. Class 0 is left quiet; the last is
/// on top.
void paintClasses(Scene& scene, const Canvas& canvas, const IdVector<VertexId, std::uint8_t>& classes,
                  const std::vector<LegendEntry>& styles, bool mixedRoads)
{
    std::vector<std::vector<Stroke>> roads(styles.size());
    for (const RoadId id : canvas.drawing().roadsByPlace) {
        const Road& road = canvas.network().roads[id];
        const auto [lower, higher] = std::minmax(classes[road.from], classes[road.to]);
        // In a figure the circles carry a shade well enough, and edges in mixed shades are clutter.
        if (lower > 0 && (mixedRoads ? !canvas.drawing().textbookSized : lower == higher))
            roads[lower].push_back({toIndex(id), styles[lower].colour, styles[lower].width});
    }
    for (std::vector<Stroke>& strokes : roads)
        scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    canvas.addVertices(scene);
    scene.edgeText = nullptr;
    if (canvas.network().geographic)
        return;

    std::vector<std::vector<VertexId>> members(styles.size());
    for (const VertexId vertex : classes.ids())
        members[classes[vertex]].push_back(vertex);
    for (std::size_t index = 1; index < styles.size(); ++index)
        scene.strokes.push_back(canvas.dotLayer(members[index], styles[index].colour, 2));
    scene.vertexFill = [classes = std::make_shared<IdVector<VertexId, std::uint8_t>>(classes), styles,
                        card = canvas.theme().card](VertexId vertex) {
        return (*classes)[vertex] > 0 ? styles[(*classes)[vertex]].colour : card;
    };
}

void addPin(Scene& scene, VertexId vertex, const QString& letter, QRgb colour, std::optional<int> handle = {})
{
    scene.markers.push_back({Marker::Shape::pin, scene.drawing->vertices[vertex], colour, letter, handle});
}

void prepend(Scene& scene, const std::vector<LegendEntry>& entries)
{
    scene.legend.insert(scene.legend.begin(), entries.begin(), entries.end());
}

} // namespace

Scene centralityScene(const Canvas& canvas, const Graph& graph, const DistanceStudy& study, DistanceView view)
{
    const bool eccentricity = view == DistanceView::eccentricity;
    const Theme& theme = canvas.theme();
    const Network& network = canvas.network();
    const AllPairs& pairs = study.pairs;
    const bool minutes = network.geographic && study.metric.name == timeAttribute;
    const bool kilometres = network.geographic && study.metric.name == lengthAttribute;
    const double ticksPerShown = study.metric.ticksPerUnit * (minutes ? 60 : kilometres ? 1000 : 1);
    // A vertex in a trap or on an island is near all that it reaches, and would pass for the most central.
    std::vector<double> values;
    for (const RowTotals& row : pairs.rows) {
        const double ticks = eccentricity ? static_cast<double>(row.farthest) : row.mean();
        values.push_back(row.reached >= study.largestStrongComponent ? ticks / ticksPerShown : 0);
    }
    const ValueScale scale(ScaleKind::linear, values);

    constexpr int shades = 32;
    std::vector<LegendEntry> styles(1);
    for (int shade = 0; shade <= shades; ++shade)
        styles.push_back({.colour = colourAt(Palette::heat, theme, static_cast<double>(shade) / shades),
                          .width = 1.2F + 0.8F * static_cast<float>(shade) / shades});
    IdVector<VertexId, std::uint8_t> classes;
    for (const double value : values)
        classes.push_back(
            value > 0 ? static_cast<std::uint8_t>(1 + std::lround((1 - scale.positionOf(value)) * shades))
                      : 0);

    Scene scene = canvas.quietScene();
    const StrokeLayer diameter = canvas.roadLayer(graph, pairs.diameterArcs, theme.blue, 3.2F);
    if (canvas.drawing().textbookSized)
        scene.strokes.push_back(diameter);
    paintClasses(scene, canvas, classes, styles, true);
    if (!canvas.drawing().textbookSized)
        scene.strokes.insert(scene.strokes.end(), {diameter.casing(theme.paper, 1.2F), diameter});
    addPin(scene, pairs.diameterEnds.first, "A", theme.blue);
    addPin(scene, pairs.diameterEnds.second, "B", theme.blue);
    addPin(scene, pairs.centre, Tr::tr("C", "centre"), theme.green);

    const QString unit = minutes      ? Tr::tr("minutes")
                         : kilometres ? Tr::tr("km")
                                      : attributeWord(network, study.metric.name);
    scene.ramp = legendRamp(
        (eccentricity ? Tr::tr("Distance to the farthest (%1)") : Tr::tr("Mean distance to the others (%1)"))
            .arg(unit),
        scale, Palette::heat, theme,
        [](double value) { return formatNumber(value < 1 ? value : std::round(value * 10) / 10); });
    for (auto& [position, text] : scene.ramp->ticks)
        position = 1 - position;
    if (std::ranges::count(classes, 0) > 0)
        prepend(scene, {{Key::line, Tr::tr("Reaches few"), theme.quiet, 2}});
    prepend(scene,
            {{Key::pin, Tr::tr("Centre"), theme.green}, {Key::line, Tr::tr("Diameter"), theme.blue, 4}});
    scene.title = eccentricity ? Tr::tr("Eccentricity") : Tr::tr("Closeness");
    scene.subtitle = Tr::tr("Diameter %1 · radius %2")
                         .arg(formatAmount(network, study.metric.name, study.metric.toUnits(pairs.diameter)),
                              formatAmount(network, study.metric.name,
                                           study.metric.toUnits(pairs.rows[pairs.centre].farthest)));
    return scene;
}

Scene pathScene(const Canvas& canvas, const Graph& graph, VertexId from, VertexId to,
                std::span<const ArcId> arcs, const QString& title)
{
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    const StrokeLayer line = canvas.roadLayer(graph, arcs, theme.blue, 4.2F);
    scene.strokes.insert(scene.strokes.end(), {line.casing(theme.paper, 1.2F), line});
    canvas.addVertices(scene);
    addPin(scene, from, "A", theme.ink, 0);
    addPin(scene, to, "B", theme.ink, 1);
    prepend(scene, {{Key::line, Tr::tr("Path"), theme.blue, 4}});
    scene.title = title;
    scene.subtitle =
        Tr::tr("From %1 to %2")
            .arg(placeTitle(canvas.network(), graph, from), placeTitle(canvas.network(), graph, to));
    return scene;
}

Scene reachedScene(const Canvas& canvas, VertexId start, const IdVector<VertexId, bool>& reached,
                   bool forward)
{
    const Theme& theme = canvas.theme();
    IdVector<VertexId, std::uint8_t> classes(reached.begin(), reached.end());
    std::vector<VertexId> missed;
    for (const VertexId vertex : reached.ids()) {
        if (!reached[vertex])
            missed.push_back(vertex);
    }
    Scene scene = canvas.quietScene();
    const LegendEntry style{Key::line, forward ? Tr::tr("Reachable") : Tr::tr("Can reach it"), theme.blue,
                            canvas.drawing().textbookSized ? 2.2F : 1.4F};
    paintClasses(scene, canvas, classes, {{}, style}, false);
    // On a map the few that are missed are the news.
    if (canvas.network().geographic && missed.size() * 2 < reached.size())
        canvas.markVertices(
            scene, missed,
            {Key::dot, forward ? Tr::tr("Not reachable") : Tr::tr("Cannot"), theme.orange, 1, theme.ink}, 4);
    prepend(scene, {style, {Key::line, Tr::tr("Other roads"), theme.quiet, 2}});
    addPin(scene, start, "A", theme.ink, 0);
    scene.title = forward ? Tr::tr("Reachable from A") : Tr::tr("Can reach A");
    scene.subtitle =
        Tr::tr("%1 of %2")
            .arg(formatCount(reached.size() - missed.size()), formatCount(canvas.network().verticesInUse()));
    return scene;
}

std::vector<ComponentRole> componentRoles(const SearchGraph& streets, const Components& strong)
{
    // Any junction of the largest will do but a barrier, which reaches both of its sides.
    const std::vector<VertexId> largest = strong.largest();
    const VertexId inLargest = std::ranges::max(
        largest, {}, [&](VertexId junction) { return streets.junctionGraph().outgoing()[junction].size(); });
    const auto fromLargest = junctionsReached(streets, inLargest, true);
    const auto toLargest = junctionsReached(streets, inLargest, false);
    std::vector<ComponentRole> roles(strong.count());
    for (const VertexId vertex : strong.of.ids()) {
        if (fromLargest[vertex])
            roles[strong.of[vertex]] = toLargest[vertex] ? ComponentRole::largest : ComponentRole::noWayOut;
        else
            roles[strong.of[vertex]] = toLargest[vertex] ? ComponentRole::noWayIn : ComponentRole::apart;
    }
    return roles;
}

QString roleTitle(ComponentRole role)
{
    const std::array titles{Tr::tr("The largest"), Tr::tr("No way back"), Tr::tr("No way in"),
                            Tr::tr("Apart")};
    return titles[static_cast<std::size_t>(role)];
}

Scene componentsScene(const Canvas& canvas, const SearchGraph& streets, const Components& strong)
{
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    scene.title = Tr::tr("%n strong component(s)", nullptr,
                         strong.count() - canvas.network().closedRoads.junctions.size());
    IdVector<VertexId, std::uint8_t> classes;
    std::vector<LegendEntry> styles(1);
    if (canvas.network().geographic) {
        const std::vector<ComponentRole> roles = componentRoles(streets, strong);
        std::array<std::vector<VertexId>, 4> members;
        for (const std::uint32_t component : strong.of)
            members[static_cast<std::size_t>(roles[component])].push_back(
                classes.add(roles[component] == ComponentRole::largest));
        styles.push_back(
            {Key::line, roleTitle(ComponentRole::largest), mix(theme.blue, theme.paper, 0.5), 1.2F});
        paintClasses(scene, canvas, classes, styles, false);
        prepend(scene, {styles.back()});
        canvas.markVertices(scene, members[3],
                            {Key::dot, roleTitle(ComponentRole::apart), theme.faintInk, 0.5F, theme.faintInk},
                            4);
        canvas.markVertices(scene, members[2],
                            {Key::dot, roleTitle(ComponentRole::noWayIn), theme.card, 2, theme.purple}, 4);
        canvas.markVertices(scene, members[1],
                            {Key::dot, roleTitle(ComponentRole::noWayOut), theme.orange, 1, theme.ink}, 6);
        scene.subtitle =
            Tr::tr("One-way traps are marked. At the edge of a map, they are roads that leave it");
        return scene;
    }

    std::vector<std::uint32_t> bySize(strong.count());
    std::iota(bySize.begin(), bySize.end(), 0);
    std::ranges::stable_sort(bySize, std::greater(),
                             [&](std::uint32_t component) { return strong.sizes[component]; });
    std::vector<std::uint8_t> classOf(strong.count());
    for (std::size_t rank = 0; rank < bySize.size() && strong.sizes[bySize[rank]] > 1; ++rank) {
        const std::size_t shown = std::min(rank, categoryCount - 1);
        classOf[bySize[rank]] = static_cast<std::uint8_t>(shown + 1);
        if (shown < rank) {
            styles.back().text = Tr::tr("The smaller ones");
            continue;
        }
        const auto member = toId<VertexId>(
            static_cast<std::size_t>(std::ranges::find(strong.of, bySize[rank]) - strong.of.begin()));
        styles.push_back({Key::dot,
                          Tr::tr("%1 and %n more", nullptr, strong.sizes[bySize[rank]] - 1)
                              .arg(toQString(canvas.network().labels[member]).simplified()),
                          categoryColour(theme, rank), 1.8F});
    }
    for (const std::uint32_t component : strong.of)
        classes.push_back(classOf[component]);
    paintClasses(scene, canvas, classes, styles, false);
    styles.front() = {Key::dot, Tr::tr("Alone"), theme.card, 1, theme.ink};
    std::rotate(styles.begin(), styles.begin() + 1, styles.end());
    prepend(scene, styles);
    return scene;
}

Scene weakPointsScene(const Canvas& canvas, const WeakPoints& points)
{
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    // Every dead end is a bridge, so those that cut off more must stand out.
    const auto importance = [&](std::size_t cutOff) {
        return canvas.drawing().textbookSized ? 0.6
                                              : std::min(1.0, std::log10(static_cast<double>(cutOff)) / 2);
    };
    std::vector<Stroke> bridges;
    bridges.reserve(points.bridges.size());
    for (const auto& [road, cutOff] : points.bridges)
        bridges.push_back({toIndex(road), theme.orange, static_cast<float>(1.1 + 4 * importance(cutOff))});
    scene.strokes.push_back(canvas.roadLayer(std::move(bridges)));
    canvas.addVertices(scene);
    std::array<std::vector<VertexId>, 2> bySize;
    for (const auto& [vertex, cutOff] : points.articulations)
        bySize[importance(cutOff) >= 0.5].push_back(vertex);
    prepend(scene, {{Key::line, Tr::tr("Bridge"), theme.orange, 4}});
    canvas.markVertices(scene, bySize[0], {Key::dot, Tr::tr("Articulation point"), theme.blue, 0, theme.blue},
                        1.5);
    canvas.markVertices(scene, bySize[1],
                        {Key::dot,
                         canvas.drawing().textbookSized ? Tr::tr("Articulation point")
                                                        : Tr::tr("One that cuts off 10 or more"),
                         theme.blue, 2, theme.ink},
                        4);
    scene.edgeText = nullptr;
    scene.title = joined({Tr::tr("%n bridge(s)", nullptr, points.bridges.size()),
                          Tr::tr("%n articulation point(s)", nullptr, points.articulations.size())});
    scene.subtitle =
        joined({Tr::tr("Each is the only link between two parts of the network"),
                canvas.network().rules.barriers.empty() ? QString() : Tr::tr("barriers are ignored")});
    return scene;
}

} // namespace wayfront
