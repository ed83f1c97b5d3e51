#include "closure_scene.h"

#include "ui/scene/closure_text.h"
#include "ui/scene/demand_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/named_stretches.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/street_text.h"

namespace wayfront {

namespace {

/// `position` runs from -1 for the greatest loss to 1 for the greatest gain.
QRgb changeColour(const Theme& theme, double position)
{
    if (theme.grey)
        return mix(mix(theme.paper, theme.ink, 0.27), theme.ink,
                   std::min(1.0, std::abs(position) * (position < 0 ? 1.6 : 1)));
    const QRgb full = position < 0 ? theme.blue : theme.orange;
    const QRgb deepest = theme.dark ? mix(full, 0xffffffff, 0.45) : position < 0 ? 0xff0b2f6b : 0xffa32304;
    const double size = std::abs(position);
    return size < 0.45 ? mix(mix(theme.paper, full, 0.5), full, size / 0.45)
                       : mix(full, deepest, (size - 0.45) / 0.55);
}

/// Widths go by the square root, so that the many small streets of a diversion show beside the main one.
Scene changeScene(const Canvas& canvas, const Graph& graph, const ArcValues& changes, const QString& what)
{
    const Theme& theme = canvas.theme();
    double most = 0;
    for (const double change : changes)
        most = std::max(most, std::abs(change));
    const auto positionOf = [most](double change) {
        return std::copysign(std::sqrt(std::abs(change) / most), change);
    };

    Scene scene = canvas.quietScene();
    const ArcStyler styleOf = [&](ArcId arc) -> std::optional<ArcStyle> {
        if (changes[arc] == 0)
            return std::nullopt;
        const double position = positionOf(changes[arc]);
        return ArcStyle{changeColour(theme, position), static_cast<float>(0.8 + 4.2 * std::abs(position)),
                        std::abs(position)};
    };
    const auto aboveArcs = std::ssize(scene.strokes) + 1;
    addArcStyles(scene, canvas, graph, styleOf, [&](ArcId arc) { return formatChange(changes[arc]); });
    // Without hues, a loss is told from a gain by being hollow.
    if (theme.grey)
        scene.strokes.insert(scene.strokes.begin() + aboveArcs, arcLayer(canvas, graph, [&](ArcId arc) {
                                                                    return changes[arc] < 0 ? styleOf(arc)
                                                                                            : std::nullopt;
                                                                }).casing(theme.paper, -1));
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("No change"), theme.quiet, 2});
    if (most == 0)
        return scene;
    nameGreatest(scene, graph, changes, formatChange);
    scene.ramp = {.title = what, .diverging = true};
    for (int step = -20; step <= 20; ++step)
        scene.ramp->colours.push_back(theme.grey && step < 0 ? theme.paper
                                                             : changeColour(theme, step / 20.0));
    const double power = std::pow(10.0, std::floor(std::log10(most / 4)));
    const double quarter = most < 8 ? 0 : std::floor(most / 4 / power) * power;
    for (const double change : {-most, -quarter, 0.0, quarter, most})
        scene.ramp->ticks.emplace_back(0.5 + positionOf(change) / 2, formatChange(change));
    return scene;
}

void markPlacesCutOff(Scene& scene, const Canvas& canvas, const ImpactStudy& study)
{
    canvas.markVertices(
        scene, withOpenRoads(*study.edited, study.placesCutOff),
        {LegendEntry::Swatch::dot, Tr::tr("Cut off"), canvas.theme().purple, 1, canvas.theme().paper}, 5);
}

QString beforeTitle(const EditedNetwork& edited)
{
    return edited.before.scenario.name.isEmpty() ? Tr::tr("Before")
                                                 : scenarioTitle(edited.network(), edited.before.scenario);
}

QString afterTitle(const EditedNetwork& edited, const QString& unedited)
{
    return edited.after.scenario.edits.empty() && !edited.differs()
               ? joined({edited.open->title, unedited})
               : scenarioTitle(edited.network(), edited.after.scenario);
}

Scene loadScene(const Canvas& canvas, const Graph& graph, const Assignment& assignment, double mostVolume)
{
    constexpr double fullScale = 1.5;
    const Theme& theme = canvas.theme();
    Scene scene = canvas.quietScene();
    addArcStyles(
        scene, canvas, graph,
        [&](ArcId arc) -> std::optional<ArcStyle> {
            const double volume = assignment.volumes[arc];
            if (volume <= mostVolume * 1e-6)
                return std::nullopt;
            const double position = std::min(1.0, assignment.loadOf(arc) / fullScale);
            const double width = (canvas.network().geographic ? 0.45 : 1) + 1.3 * position +
                                 2.2 * std::sqrt(volume / mostVolume);
            return ArcStyle{colourAt(Palette::heat, theme, position), static_cast<float>(width), position};
        },
        [&](ArcId arc) {
            const double volume = assignment.volumes[arc];
            return Tr::tr("%1 take %2")
                .arg(formatNumber(std::round(volume * 10) / 10),
                     formatNumber(std::round(assignment.links[arc].timeAt(volume) * 10) / 10));
        });
    ArcValues loads;
    for (const ArcId arc : graph.arcIds())
        loads.push_back(assignment.loadOf(arc));
    nameGreatest(scene, graph, loads, [](double load) { return formatPercent(load); });
    scene.ramp = {Tr::tr("Volume over capacity"),
                  rampColours(Palette::heat, theme),
                  {{0, "0"},
                   {0.5 / fullScale, formatPercent(0.5)},
                   {1 / fullScale, formatPercent(1)},
                   {1, formatPercent(fullScale) + '+'}}};

    scene.legend.insert(scene.legend.begin(), {LegendEntry::Swatch::line, Tr::tr("Unused"), theme.quiet, 2});
    return scene;
}

/// `before` is null if there is nothing to compare with.
Figure loadScenes(const Canvas& canvas, const EditedNetwork& edited, const Assignment* before,
                  const Assignment& after, CongestionView view)
{
    const Graph& graph = edited.open->graph;
    double most = 0;
    for (const ArcId arc : graph.arcIds())
        most = std::max({most, before ? before->volumes[arc] : 0, after.volumes[arc]});
    if (before && view == CongestionView::change) {
        ArcValues changes;
        for (const ArcId arc : graph.arcIds()) {
            const double change = after.volumes[arc] - before->volumes[arc];
            changes.push_back(most > 100 ? std::round(change) : std::round(change * 100) / 100);
        }
        return {changeScene(canvas, graph, changes, Tr::tr("Vehicles lost and gained, each direction"))};
    }
    Figure figure;
    if (before && view == CongestionView::sideBySide) {
        figure.push_back(loadScene(canvas, graph, *before, most));
        figure.front().title = beforeTitle(edited);
        markEdits(figure.front(), canvas, edited.before);
    }
    figure.push_back(loadScene(canvas, graph, after, most));
    return figure;
}

} // namespace

Figure impactFigure(const Canvas& canvas, const ImpactStudy& study, ImpactView view)
{
    const EditedNetwork& edited = *study.edited;
    const Graph& graph = edited.open->graph;
    const QString conditions = conditionsText(canvas.network(), *study.baseline, study.before());
    Figure figure;
    if (!edited.differs()) {
        figure = flowScenes(canvas, graph, {&study.before().traffic.flow}, {}, 0);
        figure.back().subtitle = conditions;
    } else if (view == ImpactView::sideBySide) {
        figure = flowScenes(canvas, graph, {&study.before().traffic.flow, &study.impact.after.traffic.flow},
                            {}, 0);
        figure.front().title = beforeTitle(edited);
        figure.front().subtitle = conditions;
        markEdits(figure.front(), canvas, edited.before);
        figure.back().subtitle = impactHeadline(study);
    } else {
        ArcValues changes;
        changes.reserve(graph.arcCount());
        for (const ArcId arc : graph.arcIds())
            changes.push_back(study.changeOn(arc));
        figure = {changeScene(canvas, graph, changes, Tr::tr("Trips lost and gained, each direction"))};
        figure.back().subtitle = joined({impactHeadline(study), baselineText(edited)}) + '\n' + conditions;
    }
    figure.back().title = afterTitle(edited, Tr::tr("traffic as it is"));
    markPlacesCutOff(figure.back(), canvas, study);
    for (Scene& scene : figure) {
        addDemandAreas(scene, study.baseline->request.demand);
        scene.caveat = demandCaveat(study.baseline->demand);
    }
    return figure;
}

Scene tripChangeScene(const Canvas& canvas, const ImpactStudy& study, std::size_t trip)
{
    const Theme& theme = canvas.theme();
    const Network& network = canvas.network();
    const Trip& ends = (*study.before().trips)[trip];
    const TripChange* change = study.impact.changeOf(trip);
    const std::vector<ArcId> old = study.before().traffic.routes[trip];
    Scene scene = canvas.quietScene();
    const auto add = [&](const TrafficRun& run, const std::vector<ArcId>& arcs, const QString& when,
                         QRgb colour, float width) {
        const TripOutcome& outcome = run.traffic.outcomes[trip];
        scene.strokes.push_back(canvas.routeLayer(
            run.plan->graph(), directionsFor(network, *run.plan, ends, {.arcs = arcs}).steps, colour, width));
        nameStreetsAlong(scene, run.plan->graph(), arcs);
        const QString cost = outcome.status == RouteStatus::found
                                 ? formatCost(network, run.plan->cost(), outcome.cost)
                                 : Tr::tr("no route");
        scene.legend.insert(scene.legend.begin(), {LegendEntry::Swatch::line, when.arg(cost), colour, width});
    };
    add(study.before(), old, Tr::tr("Before: %1"), theme.blue, 6);
    add(study.impact.after, study.impact.routeOf(trip, study.before()), Tr::tr("After: %1"), theme.orange, 3);
    std::swap(scene.legend[0], scene.legend[1]);
    canvas.addVertices(scene);
    scene.markers = {{Marker::Shape::pin, canvas.drawing().pointOf(ends.from()), theme.ink, "A"},
                     {Marker::Shape::pin, canvas.drawing().pointOf(ends.to()), theme.ink, "B"}};
    scene.title = !change ? Tr::tr("This trip is not affected")
                  : change->delay
                      ? Tr::tr("This trip: %1")
                            .arg(formatExtra(network, study.before().plan->cost().name, *change->delay))
                  : change->cutOff ? Tr::tr("This trip is cut off")
                                   : Tr::tr("This trip has a route now");
    scene.subtitle = joined({tripTitle(network, study.edited->open->graph, ends), travellerText(network),
                             scenarioTitle(network, study.edited->after.scenario)});
    return scene;
}

Scene criticalScene(const Canvas& canvas, const CriticalStudy& study)
{
    const Theme& theme = canvas.theme();
    const TrafficRun& run = study.traffic->runs.front();
    const std::vector<CriticalRoad>& roads = study.criticality.roads;
    const Flow& flow = run.traffic.flow;
    const double most = flow.empty() ? 1 : static_cast<double>(std::ranges::max(flow));
    const QRgb faint = mix(theme.quiet, theme.faintInk, 0.4);
    Scene scene = canvas.quietScene();
    std::vector<Stroke> strokes;
    for (const ArcId arc : flow.ids()) {
        if (const double share = static_cast<double>(flow[arc]) / most;
            share > 0.02 && !canvas.drawing().textbookSized)
            strokes.push_back({toIndex(run.plan->graph().arc(arc).road), faint,
                               static_cast<float>(0.5 + 2 * std::sqrt(share))});
    }
    if (!strokes.empty())
        scene.legend.insert(scene.legend.begin(),
                            {LegendEntry::Swatch::line, Tr::tr("Busy roads"), faint, 2.5F});

    const std::string cost = run.plan->cost().name;
    for (std::size_t rank = roads.size(); rank-- > 0;) {
        const double position = roads[rank].harm / roads.front().harm;
        const QRgb colour = colourAt(Palette::heat, theme, position);
        strokes.push_back({toIndex(roads[rank].road), colour, static_cast<float>(3 + 4 * position)});
        if (rank < 99)
            scene.markers.push_back({Marker::Shape::pin, canvas.drawing().pointAlong(roads[rank].road, 0.5),
                                     colour, QString::number(rank + 1)});
    }
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    canvas.addVertices(scene);
    for (const CriticalRoad& critical : roads)
        nameStreetsAlong(
            scene, run.plan->graph(),
            std::span<const ArcId>(run.plan->graph().arcsOf(canvas.network(), critical.road)).first(1));
    scene.caveat = demandCaveat(study.traffic->demand);
    if (!roads.empty()) {
        const auto amount = [&](double share) {
            return formatAmount(canvas.network(), cost, roads.front().harm * share);
        };
        scene.ramp = {Tr::tr("Harm if closed"),
                      rampColours(Palette::heat, theme),
                      {{0, "0"}, {0.5, amount(0.5)}, {1, amount(1)}}};
    }
    scene.title = roads.empty() ? Tr::tr("No one closure would delay any trip")
                                : joined({study.edited->open->title, Tr::tr("critical roads")});
    const Scenario& scenario = study.edited->after.scenario;
    scene.subtitle = joined({conditionsText(canvas.network(), *study.traffic, run),
                             scenario.edits.empty() ? QString() : scenarioTitle(canvas.network(), scenario)});
    return scene;
}

Figure congestionDraftFigure(const Canvas& canvas, const CongestionDraft& draft, CongestionView view)
{
    const CongestionStudy& study = *draft.soFar;
    Figure figure = loadScenes(canvas, *study.edited, study.before.get(), draft.now, view);
    figure.back().title = afterTitle(*study.edited, Tr::tr("congestion"));
    figure.back().subtitle =
        Tr::tr("Not settled yet, after %n iteration(s)", nullptr, draft.now.gaps.size()) + '\n' +
        congestionDemandText(study);
    figure.back().caveat = demandCaveat(study.demand);
    return figure;
}

Figure congestionFigure(const Canvas& canvas, const CongestionStudy& study, CongestionView view)
{
    const EditedNetwork& edited = *study.edited;
    Figure figure =
        loadScenes(canvas, edited, study.compares() ? study.before.get() : nullptr, *study.after, view);
    const bool beside = figure.size() > 1;
    if (beside) {
        const bool same = study.change.cutOff + study.change.connected == 0;
        figure.front().subtitle =
            (same ? Tr::tr("Mean trip %1") : Tr::tr("Mean trip %1, of those who have a route both times"))
                .arg(formatMeanTrip(canvas.network(), study.change.before)) +
            '\n' + congestionDemandText(study);
    }
    figure.back().title = afterTitle(edited, Tr::tr("congestion"));
    figure.back().subtitle = joined({congestionHeadline(study, !beside), congestionExtraText(study),
                                     study.compares() && !beside ? baselineText(edited) : QString()}) +
                             '\n' + congestionDemandText(study);
    figure.back().caveat = demandCaveat(study.demand);
    if (isOverloaded(study))
        figure.back().subtitle +=
            '\n' + Tr::tr("Far more traffic than the roads can carry: these times are not realistic");
    return figure;
}

} // namespace wayfront
