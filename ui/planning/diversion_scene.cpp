#include "diversion_scene.h"

#include "maps/geo/road_shapes.h"
#include "ui/planning/diversion_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/edit_text.h"
#include "ui/scene/named_stretches.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

/// On the side that traffic keeps to, so that two directions both show.
void addDirected(std::vector<Stroke>& strokes, const Canvas& canvas, const Graph& graph,
                 std::span<const ArcId> arcs, QRgb colour, float width)
{
    for (const ArcId id : arcs) {
        const Arc& arc = graph.arc(id);
        const float side = canvas.drawing().sharesLine[arc.road] ? width / 2 : 0;
        strokes.push_back({toIndex(arc.road), colour, width,
                           arc.reversed != canvas.network().rules.turnTimes.keepLeft ? -side : side});
    }
}

void includeArcs(Box& box, const Drawing& drawing, const Graph& graph, std::span<const ArcId> arcs)
{
    for (const ArcId arc : arcs)
        box.include(drawing.roads->boundsOf(toIndex(graph.arc(arc).road)));
}

/// An arrow at a share of the way along, or at the point of the way that is nearest to a via point.
Marker arrowOn(const Canvas& canvas, const Graph& graph, const Diversion& diversion, double share,
               std::optional<Point> via)
{
    const Drawing& drawing = canvas.drawing();
    double ahead = share * diversion.metres;
    ArcId chosen = diversion.arcs.back();
    double along = 0.5;
    for (const ArcId& arc : diversion.arcs) {
        const double metres = metresOf(canvas.network(), graph, {&arc, 1});
        if (ahead >= 0 && ahead < metres) {
            chosen = arc;
            along = std::clamp(ahead / metres, 0.2, 0.8);
        }
        ahead -= metres;
    }
    if (via) {
        chosen = std::ranges::min(diversion.arcs, {}, [&](ArcId arc) {
            return footOn(canvas.network().shapes[toIndex(graph.arc(arc).road)], *via).metresAway;
        });
        along = footOn(canvas.network().shapes[toIndex(graph.arc(chosen).road)], *via).share;
    } else if (graph.arc(chosen).reversed) {
        along = 1 - along;
    }
    const Arc& arc = graph.arc(chosen);
    const Point step = drawing.pointAlong(arc.road, std::min(1.0, along + 0.05)) -
                       drawing.pointAlong(arc.road, std::max(0.0, along - 0.05));
    return {Marker::Shape::sign, drawing.pointAlong(arc.road, along), 0,
            arrowTowards(step * (arc.reversed ? -1 : 1))};
}

} // namespace

Scene diversionScene(const Canvas& canvas, const RoadworksStudy& study, std::optional<std::size_t> only)
{
    const Network& network = study.network();
    const Theme& theme = canvas.theme();
    const Scenario& scenario = study.edited->after.scenario;
    Scene scene = scenario.edits.empty() ? canvas.plainScene(study.edited->open->title) : canvas.quietScene();
    if (scenario.edits.empty())
        return scene;
    // Red is the closure's.
    const std::array colours{theme.blue, theme.orange, theme.green, theme.purple};
    const bool few = only || study.diversions.size() <= colours.size();
    std::vector<Stroke> strokes;
    std::vector<LegendEntry> legend;
    for (std::size_t index = only.value_or(0); index < (only ? *only + 1 : study.diversions.size());
         ++index) {
        const Diversion& diversion = study.diversions[index];
        includeArcs(scene.focus, canvas.drawing(), study.graph(), diversion.blockage.closed);
        nameStreetsAlong(scene, study.graph(), diversion.blockage.closed);
        if (!diversion.found())
            continue;
        nameStreetsAlong(scene, study.graph(), diversion.arcs);
        const QRgb colour = few ? colours[index % colours.size()] : colours[0];
        addDirected(strokes, canvas, study.graph(), diversion.arcs, colour, few ? 3 : 1.6F);
        includeArcs(scene.focus, canvas.drawing(), study.graph(), diversion.arcs);
        if (few || legend.empty())
            legend.push_back({LegendEntry::Swatch::line,
                              only || !few ? Tr::tr("Diversion")
                                           : blockageTitle(network, study.graph(), diversion.blockage),
                              colour, 4});
        const DiversionVias vias = study.viasOf(diversion.blockage);
        for (std::size_t slot = 0; few && slot < vias.size(); ++slot) {
            // Unevenly, so that the arrows of two directions do not meet.
            Marker arrow = arrowOn(canvas, study.graph(), diversion, 0.18 + 0.26 * static_cast<double>(slot),
                                   vias[slot]);
            arrow.colour = colour;
            arrow.handle = static_cast<int>(index * vias.size() + slot);
            scene.markers.push_back(arrow);
        }
    }
    const StrokeLayer layer = canvas.roadLayer(std::move(strokes));
    scene.strokes.insert(scene.strokes.end(), {layer.casing(theme.paper, 1), layer});
    scene.legend.insert(scene.legend.begin(), legend.begin(), legend.end());
    canvas.addVertices(scene);
    scene.title = scenarioTitle(network, scenario);
    scene.subtitle = joined({study.diversions.empty() ? Tr::tr("No road is closed, so none needs a diversion")
                                                      : Tr::tr("Signed diversions"),
                             worksText(scenario.works), travellerText(network)});
    if (!only)
        return scene;

    const Diversion& diversion = study.diversions[*only];
    int number = 0;
    for (const DiversionTurn& turn : turnsOf(network, study.graph(), diversion)) {
        const Point place = canvas.drawing().vertices[turn.junction];
        scene.markers.push_back({Marker::Shape::pin, place, theme.ink, QString::number(++number)});
        scene.tips.push_back({place, place, turn.text, {}});
    }
    scene.title = Tr::tr("Diversion for %1").arg(blockageTitle(network, study.graph(), diversion.blockage));
    scene.subtitle = joined({diversionHeadline(network, diversion), worksText(scenario.works)});
    return scene;
}

Scene busScene(const Canvas& canvas, const BusStudy& study, std::optional<std::size_t> only)
{
    const Network& network = study.network();
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    std::vector<Stroke> strokes;
    const auto addLine = [&](const BusRoute& route, QRgb colour, float width) {
        for (const std::vector<Carriageway>& run : route.runs) {
            for (const Carriageway way : run)
                strokes.push_back({toIndex(way.road), colour, width});
        }
    };
    std::vector<LegendEntry> legend;
    if (!only && !network.busRoutes.empty()) {
        const QRgb colour = mix(theme.quiet, theme.green, 0.6);
        for (const BusRoute& route : network.busRoutes)
            addLine(route, colour, 1.2F);
        legend.push_back({LegendEntry::Swatch::line, Tr::tr("Bus route"), colour, 2});
    }
    const std::span<const BlockedRoute> shown =
        only ? std::span(study.blocked).subspan(*only, 1) : study.blocked;
    for (const BlockedRoute& route : shown)
        addLine(study.routeOf(route), theme.blue, 2);
    for (const BlockedRoute& route : shown) {
        for (const Diversion& detour : route.detours) {
            addDirected(strokes, canvas, study.graph(), detour.arcs, theme.orange, 2.8F);
            nameStreetsAlong(scene, study.graph(), detour.arcs);
            includeArcs(scene.focus, canvas.drawing(), study.graph(), detour.arcs);
            includeArcs(scene.focus, canvas.drawing(), study.graph(),
                        detour.found() ? detour.replaced : detour.blockage.closed);
        }
    }
    if (!shown.empty())
        legend.insert(legend.begin(), {{LegendEntry::Swatch::line, Tr::tr("Detour"), theme.orange, 4},
                                       {LegendEntry::Swatch::line, Tr::tr("Blocked route"), theme.blue, 3}});
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    scene.legend.insert(scene.legend.begin(), legend.begin(), legend.end());
    canvas.addVertices(scene);
    const Scenario& scenario = study.edited->after.scenario;
    scene.title = only                     ? busRouteTitle(study.routeOf(shown.front()))
                  : scenario.edits.empty() ? joined({study.edited->open->title, Tr::tr("bus routes")})
                                           : scenarioTitle(network, scenario);
    scene.subtitle = only ? joined({Tr::tr("Detour: %1").arg(busExtraText(shown.front())),
                                    scenarioTitle(network, scenario)})
                          : busHeadline(study);
    return scene;
}

} // namespace wayfront
