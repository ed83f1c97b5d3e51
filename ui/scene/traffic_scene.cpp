#include "traffic_scene.h"

#include "ui/scene/demand_text.h"
#include "ui/scene/route_scene.h"
#include "ui/scene/routing_text.h"

namespace wayfront {

QString conditionsText(const Network& network, const TrafficStudy& study, const TrafficRun& run)
{
    const RoutingPlan& plan = *run.plan;
    QStringList parts{demandText(study)};
    // Trips from a file may each have a time or a limit of their own.
    const auto ownTime = [&](const Trip& trip) { return trip.departure != study.request.departure; };
    const auto ownLimit = [](const Trip& trip) { return trip.limit != Trip::unset; };
    const bool listed = study.request.demand.listed != nullptr;
    parts << departureText(network, plan.options(),
                           listed && std::ranges::any_of(*run.trips, ownTime) ? std::nullopt
                                                                              : study.request.departure);
    if (!plan.resources().empty()) {
        const Metric& resource = plan.resources().front().metric;
        if (listed && std::ranges::any_of(*run.trips, ownLimit))
            parts << Tr::tr("%1 limited as listed").arg(attributeWord(network, resource.name));
        else if (!run.limits.amounts.empty())
            parts << Tr::tr("%1 at most %2")
                         .arg(attributeWord(network, resource.name),
                              formatAmount(network, resource.name, run.limits.amounts.front()));
        else
            parts << Tr::tr("%1 at most %2× the least")
                         .arg(attributeWord(network, resource.name), formatNumber(run.limits.slack));
    }
    if (run.traffic.routed < run.traffic.trips)
        parts << Tr::tr("%n with no route", nullptr, run.traffic.trips - run.traffic.routed);
    return joined(parts);
}

Figure flowScenes(const Canvas& canvas, const Graph& graph, const std::vector<const Flow*>& flows,
                  HeatStyle style, double ceiling)
{
    std::vector<double> pooled{ceiling};
    for (const Flow* flow : flows)
        pooled.insert(pooled.end(), flow->begin(), flow->end());
    const ValueScale scale(style.scale, std::move(pooled));
    Figure figure;
    for (const Flow* flow : flows)
        figure.push_back(flowScene(canvas, graph, {flow->begin(), flow->end()}, scale, style.palette));
    return figure;
}

namespace {

QString nameOfRun(const TrafficRun& run)
{
    return algorithmName(run.plan->options().algorithm);
}

/// Empty for the usual algorithm on its own, whose name would mean nothing to the reader of a map.
QString nameWorthTelling(const TrafficStudy& study, std::size_t run)
{
    const bool usual =
        study.runs.size() == 1 && study.runs[run].plan->options().algorithm == Algorithm::hierarchy;
    return usual ? QString() : nameOfRun(study.runs[run]);
}

} // namespace

Figure trafficFigure(const Canvas& canvas, const QString& title, const TrafficStudy& study, HeatStyle style,
                     double ceiling, bool withLandmarks)
{
    std::vector<const Flow*> flows;
    flows.reserve(study.runs.size());
    for (const TrafficRun& run : study.runs)
        flows.push_back(&run.traffic.flow);
    Figure figure = flowScenes(canvas, study.runs.front().plan->graph(), flows, style, ceiling);
    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
        const TrafficRun& run = study.runs[pane];
        const QString algorithm = nameWorthTelling(study, pane);
        figure[pane].title = joined({title, algorithm.isEmpty() ? Tr::tr("traffic") : algorithm});
        figure[pane].subtitle = conditionsText(canvas.network(), study, run);
        figure[pane].caveat = demandCaveat(study.demand);
        if (withLandmarks && !run.traffic.placings.empty())
            addLandmarks(figure[pane], run.traffic.placings.back().vertices);
        addDemandAreas(figure[pane], study.request.demand);
    }
    return figure;
}

Scene trunkScene(const Canvas& canvas, const TrafficStudy& study)
{
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("Other roads"), theme.quiet, 2});
    std::vector<Stroke> strokes;
    const auto add = [&](BusyIn kind, const QString& text, QRgb colour, float width) {
        for (const RoadId road : canvas.drawing().roadsByPlace) {
            if (study.trunkRoads[road] == kind)
                strokes.push_back({toIndex(road), colour, width});
        }
        scene.legend.insert(scene.legend.begin(), {LegendEntry::Swatch::line, text, colour, width * 1.2F});
    };
    add(BusyIn::first, Tr::tr("Only with %1").arg(nameOfRun(study.runs[0])), theme.orange, 2.8F);
    add(BusyIn::second, Tr::tr("Only with %1").arg(nameOfRun(study.runs[1])), theme.blue, 1.8F);
    add(BusyIn::both, Tr::tr("Busy with both"), theme.ink, 4.2F);
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    canvas.addVertices(scene);
    scene.edgeText = nullptr;
    scene.title = Tr::tr("Trunk roads: the busiest tenth");
    scene.subtitle = conditionsText(canvas.network(), study, study.runs[1]);
    scene.caveat = demandCaveat(study.demand);
    addDemandAreas(scene, study.request.demand);
    return scene;
}

Figure roadUsersFigure(const Canvas& canvas, const TrafficStudy& study, RoadId road,
                       const std::vector<RoadUsers>& users, HeatStyle style)
{
    std::vector<const Flow*> flows;
    flows.reserve(users.size());
    for (const RoadUsers& each : users)
        flows.push_back(&each.flow);
    Figure figure = flowScenes(canvas, study.runs.front().plan->graph(), flows, style, 0);
    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
        Scene& scene = figure[pane];
        const auto line = (*canvas.drawing().roads)[toIndex(road)];
        const QString name = roadTitle(canvas.network(), road);
        scene.title = joined({Tr::tr("%n trip(s) by way of %1", nullptr, users[pane].travellers).arg(name),
                              nameWorthTelling(study, pane)});
        scene.caveat = demandCaveat(study.demand);
        scene.subtitle = Tr::tr("Of %1").arg(conditionsText(canvas.network(), study, study.runs[pane]));
        scene.legend.front().text = Tr::tr("Not used by these");
        if (!canvas.drawing().textbookSized) {
            scene.markers.push_back({Marker::Shape::pin,
                                     (line[(line.size() - 1) / 2] + line[line.size() / 2]) * 0.5,
                                     canvas.theme().highlight,
                                     {}});
            scene.legend.insert(scene.legend.begin() + 1,
                                {LegendEntry::Swatch::pin, Tr::tr("The road"), canvas.theme().highlight});
        }
    }
    return figure;
}

Scene slowdownScene(const Canvas& canvas, const Graph& graph, const Speeds& speeds, double timeOfDay,
                    HeatStyle style)
{
    const auto percentSlower = [](double factor) { return std::max(0.0, 100 / factor - 100); };
    std::vector<double> overTheDay{1};
    for (const DayProfile& profile : speeds.profiles) {
        for (const SpeedStep& step : profile.steps())
            overTheDay.push_back(std::round(percentSlower(step.factor)));
    }
    const ValueScale scale(style.scale, std::move(overTheDay));
    ArcValues values;
    for (const ArcId arc : graph.arcIds())
        values.push_back(
            percentSlower(speeds.of(graph.arc(arc).road, graph.arc(arc).reversed).factorAt(timeOfDay)));

    Scene scene = canvas.quietScene();
    scene.strokes.push_back(heatLayer(canvas, graph, values, scale, style.palette));
    canvas.addVertices(scene);
    scene.ramp = legendRamp(Tr::tr("Extra time over free flow"), scale, style.palette, canvas.theme(),
                            [](double percent) { return '+' + Tr::tr("%1%").arg(formatNumber(percent)); });
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("Not slowed"), canvas.theme().quiet, 2});
    scene.caveat = speeds.illustrative ? Tr::tr("Illustrative speeds") : QString();
    scene.title = Tr::tr("Slowdown at %1").arg(formatClock(timeOfDay));
    scene.subtitle = speeds.illustrative ? Tr::tr("Illustrative speeds by road class, not measured ones")
                                         : Tr::tr("Speeds from %1").arg(toQString(speeds.source));
    return scene;
}

void addPlacing(Scene& scene, std::span<const LandmarkPlacing> placings)
{
    const std::vector<VertexId>& now = placings.back().vertices;
    const std::vector<VertexId>& before = placings[std::max<std::size_t>(placings.size(), 2) - 2].vertices;
    addLandmarks(scene, now);
    scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("Last move"), scene.theme->green, 2});
    const auto [to, from] = std::ranges::mismatch(now, before);
    if (to == now.end())
        return;
    Polylines move;
    move.add(std::array{scene.drawing->vertices[*from], scene.drawing->vertices[*to]});
    const StrokeLayer line{std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(move)),
                                                        std::vector<Stroke>{{0, scene.theme->green, 2.5F}})};
    scene.strokes.push_back(line.casing(scene.theme->paper, 1.5F));
    scene.strokes.push_back(line);
}

void addDemandAreas(Scene& scene, const Demand& demand)
{
    const auto add = [&](std::vector<Point> ring, const QString& name, const QString& letter, QRgb colour) {
        if (ring.empty())
            return;
        const Box bounds = Box::around(ring);
        scene.markers.push_back(
            {Marker::Shape::pin,
             std::ranges::max(
                 ring, {}, [&](Point point) { return point.y - std::abs(point.x - bounds.centre().x) / 4; }),
             colour, letter});
        ring.push_back(ring.front());
        Polylines rings;
        rings.add(ring);
        const auto lines = std::make_shared<LineSet>(std::move(rings));
        const QRgb fill = mix(scene.theme->paper, colour, 0.13);
        scene.areas.push_back({lines, fill});
        scene.strokes.push_back(
            {std::make_shared<StrokeList>(lines, std::vector<Stroke>{{0, colour, 1.6F}})});
        scene.legend.push_back({LegendEntry::Swatch::area, name, fill, 1.5F, colour});
    };
    add(demand.origins, Tr::tr("Origins"), "A", scene.theme->green);
    add(demand.destinations, Tr::tr("Destinations"), "B", scene.theme->blue);
}

} // namespace wayfront
