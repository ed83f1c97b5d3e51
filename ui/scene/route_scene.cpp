#include "route_scene.h"

#include "ui/scene/colour_scale.h"
#include "ui/scene/named_stretches.h"
#include "ui/scene/routing_text.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

using Swatch = LegendEntry::Swatch;

std::vector<RouteStep> wholeSteps(std::span<const ArcId> arcs)
{
    std::vector<RouteStep> steps;
    for (const ArcId arc : arcs)
        steps.push_back({arc});
    return steps;
}

/// Draws arcs as one line, and lets their arrowheads and the scene's focus follow.
void addLine(Scene& scene, const Canvas& canvas, const Graph& graph, std::span<const RouteStep> steps,
             const LegendEntry& style, bool cased)
{
    const StrokeLayer line = canvas.routeLayer(graph, steps, style.colour, style.width);
    if (cased)
        scene.strokes.push_back(line.casing(canvas.theme().paper, 1.2F));
    scene.strokes.push_back(line);
    scene.legend.push_back(style);

    auto roads = std::make_shared<std::vector<RoadId>>();
    for (const RouteStep& step : steps)
        roads->push_back(graph.arc(step.arc).road);
    for (const Stroke& stroke : line.list->strokes())
        scene.focus.include(line.list->lines()->boundsOf(stroke.line));
    if (canvas.network().geographic)
        return;
    std::ranges::sort(*roads);
    scene.arrowColour = [roads, colour = style.colour, beneath = scene.arrowColour](RoadId road) {
        return std::ranges::binary_search(*roads, road) ? colour : beneath(road);
    };
}

/// Starts with the legend empty. `finish` puts the canvas's own entries back, after those of the result.
Scene begin(const Canvas& canvas)
{
    Scene scene = canvas.quietScene();
    scene.legend.clear();
    return scene;
}

/// The handle of a pin is its place among the stops.
void finish(Scene& scene, const Canvas& canvas, const RouteStops& stops)
{
    canvas.addVertices(scene);
    for (std::size_t index = 0; index < stops.found.size(); ++index) {
        QString letter = letterOfStop(index, stops.found.size());
        // A bare number would pass for a vertex's label.
        if (!canvas.network().geographic && letter.front().isDigit())
            letter = Tr::tr("V%1", "the pin of a via point").arg(letter);
        scene.markers.push_back({Marker::Shape::pin, scene.drawing->pointOf(stops.found[index].stop),
                                 scene.theme->ink, letter, static_cast<int>(index)});
    }
    std::ranges::copy(canvas.quietScene().legend, std::back_inserter(scene.legend));
}

QString stopsText(const RouteStops& stops)
{
    const std::size_t vias = stops.names.size() - 2;
    const QString between =
        vias == 0 ? QString()
                  : (vias == 1 ? stops.names[1] : Tr::tr("%n via point(s)", nullptr, vias)) + " → ";
    return stops.names.front() + " → " + between + stops.names.back();
}

QString limitsText(const Network& network, const RouteAnswer& answer)
{
    QStringList limits;
    for (std::size_t index = 0; index < std::min<std::size_t>(answer.route.resources.size(), 3); ++index) {
        const Metric& metric = answer.plan->resources()[index].metric;
        limits << Tr::tr("%1 at most %2")
                      .arg(attributeWord(network, metric.name),
                           formatCost(network, metric, answer.route.resources[index].limit));
    }
    return limits.join(", ") + (answer.route.resources.size() > 3 ? ", …" : "");
}

/// Edges of a plain graph show what this plan counts, which need not be the network's own cost.
void writeCostsOnEdges(Scene& scene, const RoutingPlan& plan)
{
    const Network& network = *scene.drawing->network;
    std::vector<const Attribute*> shown{network.findAttribute(plan.cost().name)};
    if (!plan.resources().empty())
        shown.push_back(network.findAttribute(plan.resources().front().metric.name));
    std::erase(shown, nullptr);
    if (!scene.edgeText && shown.size() < 2)
        return;
    scene.edgeText = [shown, keepAlive = scene.drawing](RoadId road) {
        QStringList values;
        for (const Attribute* attribute : shown)
            values << formatNumber(attribute->forward[road]);
        return values.join(" | ");
    };
    if (shown.size() == 2 && scene.drawing->textbookSized)
        scene.subtitle = joined({scene.subtitle, Tr::tr("edges show %1 | %2")
                                                     .arg(attributeWord(network, shown[0]->name),
                                                          attributeWord(network, shown[1]->name))});
}

} // namespace

void addLandmarks(Scene& scene, std::span<const VertexId> landmarks)
{
    for (const VertexId landmark : landmarks)
        scene.markers.push_back(
            {Marker::Shape::diamond, scene.drawing->vertices[landmark], scene.theme->green, {}});
    scene.legend.push_back({Swatch::diamond, Tr::tr("Landmark"), scene.theme->green});
}

Scene routeScene(const Canvas& canvas, const RouteAnswer& answer, bool showSearch, bool alone)
{
    const Theme& theme = canvas.theme();
    const Graph& graph = answer.plan->graph();
    const float searchWidth = canvas.drawing().textbookSized ? 2.2F : 1.4F;
    Scene scene = begin(canvas);
    if (showSearch && !answer.searched.intoTarget.empty())
        addLine(scene, canvas, graph, wholeSteps(answer.searched.intoTarget),
                {Swatch::line, Tr::tr("Least-resource tree"), mix(theme.purple, theme.paper, 0.45),
                 searchWidth * 0.8F},
                false);
    if (showSearch)
        addLine(scene, canvas, graph, wholeSteps(answer.searched.fromSource),
                {Swatch::line, Tr::tr("Searched"), theme.orange, searchWidth}, false);
    addLine(scene, canvas, graph, answer.directions.steps, {Swatch::line, Tr::tr("Route"), theme.blue, 4.2F},
            true);
    std::vector<ArcId> arcs;
    for (const RouteStep& step : answer.directions.steps) {
        if (step.from == 0 && step.to == 1)
            arcs.push_back(step.arc);
    }
    nameStreetsAlong(scene, graph, arcs);
    if (showSearch && answer.plan->landmarks()) {
        addLandmarks(scene, answer.plan->placesOf(*answer.plan->landmarks()));
        scene.focus = {};
    }
    finish(scene, canvas, answer.stops);

    const Traveller& traveller = canvas.network().traveller;
    const bool journey = alone && !showSearch && !takesLimits(answer.algorithm()) &&
                         (traveller.stopsAnywhere ||
                          (canvas.network().geographic && answer.algorithm() == Algorithm::hierarchy));
    scene.title = joined({!journey                  ? algorithmName(answer.algorithm())
                          : traveller.stopsAnywhere ? profileTitle(profileNamed(traveller.profile))
                                                    : Tr::tr("Route"),
                          routeHeadline(canvas.network(), answer)});
    scene.subtitle = answer.route.found()
                         ? joined({journey ? QString() : Tr::tr("%n settled", nullptr, answer.route.settled),
                                   limitsText(canvas.network(), answer),
                                   departureText(canvas.network(), *answer.plan, answer.trip)})
                         : joined({whyNoRoute(canvas.network(), answer), travellerText(canvas.network())});
    if (canvas.network().geographic)
        scene.subtitle.prepend(stopsText(answer.stops) + '\n');
    writeCostsOnEdges(scene, *answer.plan);
    return scene;
}

Scene limitScene(const Canvas& canvas, const LimitStudy& study)
{
    const Theme& theme = canvas.theme();
    const Network& network = canvas.network();
    const RoutingPlan& plan = *study.revTree.plan;
    const float scale = canvas.drawing().textbookSized ? 0.6F : 1;
    Scene scene = begin(canvas);
    const auto add = [&](const RouteAnswer& answer, const QString& name, QRgb colour, float width) {
        const QString text = answer.route.found() ? formatAmount(network, plan.cost().name, answer.cost())
                                                  : Tr::tr("no route");
        addLine(scene, canvas, plan.graph(), answer.directions.steps,
                {Swatch::line, name + ": " + text, colour, width * scale}, false);
        scene.legend.back().width = std::min(width, 9.0F);
    };
    add(study.unconstrained, Tr::tr("No limit"), mix(theme.faintInk, theme.paper, 0.55), 14);
    add(study.optimum, Tr::tr("Optimum"), theme.orange, 9);
    add(study.revTree, algorithmName(Algorithm::revTree),
        theme.dark ? mix(theme.blue, theme.paper, 0.2) : mix(theme.blue, theme.ink, 0.25), 2.6F);
    std::ranges::reverse(scene.legend);
    finish(scene, canvas, study.revTree.stops);

    const std::string& resource = plan.resources().front().metric.name;
    scene.title = Tr::tr("%1 at most %2")
                      .arg(attributeTitle(network, resource), formatAmount(network, resource, study.limit));
    if (!study.optimum.route.found())
        scene.subtitle = whyNoRoute(network, study.optimum);
    else if (study.optimum.plan->resources().size() > 1)
        scene.subtitle = Tr::tr("Only the optimum keeps to the further limits");
    else if (study.revTree.route.cost == study.optimum.route.cost)
        scene.subtitle = Tr::tr("RevTree finds the optimum");
    else
        scene.subtitle =
            Tr::tr("RevTree misses the optimum by %1")
                .arg(formatCost(network, plan.cost(), study.revTree.route.cost - study.optimum.route.cost));
    scene.subtitle = joined({scene.subtitle, departureText(network, plan, study.revTree.trip)});
    writeCostsOnEdges(scene, plan);
    return scene;
}

Scene isochroneScene(const Canvas& canvas, const RouteStudy::Reach& reach)
{
    const RoutingPlan& plan = *reach.plan;
    const Isochrones& isochrones = reach.isochrones;
    const Theme& theme = canvas.theme();
    const Network& network = canvas.network();
    const std::size_t bands = isochrones.limits.size();
    Scene scene = begin(canvas);
    std::vector<Stroke> strokes;
    std::vector<QRgb> colours(bands + 1, theme.card);
    for (std::size_t band = bands; band-- > 0;) {
        const double nearness =
            bands > 1 ? 1 - static_cast<double>(band) / static_cast<double>(bands - 1) : 1;
        const auto width = static_cast<float>(1.3 + 1.1 * nearness);
        colours[band] = colourAt(Palette::heat, theme, theme.dark ? 0.15 + 0.85 * nearness : nearness);
        for (const RoadId road : canvas.drawing().roadsByPlace) {
            if (isochrones.bandOfRoad[road] == band)
                strokes.push_back({toIndex(road), colours[band], width});
        }
        scene.legend.insert(scene.legend.begin(),
                            {Swatch::line,
                             "≤ " + formatAmount(network, plan.cost().name, isochrones.limits[band]),
                             colours[band], 2 * width});
    }
    scene.legend.push_back({Swatch::line, Tr::tr("Beyond"), theme.quiet, 2});
    scene.strokes.push_back(canvas.roadLayer(std::move(strokes)));
    finish(scene, canvas, reach.stops);

    if (!network.geographic) {
        auto fills = std::make_shared<IdVector<VertexId, QRgb>>();
        std::vector<std::vector<VertexId>> members(bands + 1);
        for (const double cost : isochrones.costs)
            members[isochrones.bandOf(cost)].push_back(fills->add(colours[isochrones.bandOf(cost)]));
        for (std::size_t band = 0; band < bands; ++band)
            scene.strokes.push_back(canvas.vertexLayer(members[band], colours[band]));
        scene.vertexFill = [fills](VertexId vertex) { return (*fills)[vertex]; };
    }
    scene.title = Tr::tr("Within reach of %1").arg(network.geographic ? reach.stops.names.front() : "A");
    scene.subtitle = joined({Tr::tr("By %1").arg(attributeWord(network, plan.cost().name)),
                             departureText(network, plan, reach.trip)});
    writeCostsOnEdges(scene, plan);
    return scene;
}

} // namespace wayfront
