#include "demand_scene.h"

#include "maps/geo/earth.h"
#include "ui/scene/count_text.h"
#include "ui/scene/demand_text.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

namespace wayfront {

namespace {

struct Dot {
    Point place;
    float diameter = 0;
};

/// With an outline, the dots are rings in that colour.
void addDots(Scene& scene, std::vector<Dot> dots, const LegendEntry& style)
{
    if (dots.empty())
        return;
    std::ranges::stable_sort(dots, std::greater(), &Dot::diameter);
    Polylines points;
    std::vector<Stroke> strokes;
    for (const Dot& dot : dots) {
        strokes.push_back({static_cast<std::uint32_t>(points.size()), style.colour, dot.diameter});
        points.add(std::array{dot.place});
    }
    const StrokeLayer layer{
        std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(points)), std::move(strokes))};
    if (style.outline)
        scene.strokes.push_back(layer.casing(*style.outline, style.width));
    scene.strokes.push_back(layer);
    scene.legend.push_back(style);
}

/// The area of each goes by its amount.
std::vector<Dot> sizedDots(const std::vector<std::pair<Point, double>>& amounts, double widest)
{
    double most = 0;
    for (const auto& [place, amount] : amounts)
        most = std::max(most, amount);
    std::vector<Dot> dots;
    for (const auto& [place, amount] : amounts) {
        if (amount > 0)
            dots.push_back({place, static_cast<float>(std::max(2.0, widest * std::sqrt(amount / most)))});
    }
    return dots;
}

using PairTotals = std::map<std::pair<std::uint32_t, std::uint32_t>, double>;

/// Straight lines between the ends of the largest flows, as wide as they are large.
void addDesireLines(Scene& scene, const PairTotals& totals,
                    const std::function<Point(std::uint32_t)>& placeOf,
                    const std::function<QString(std::uint32_t)>& nameOf)
{
    std::vector<std::pair<double, PairTotals::key_type>> pairs;
    for (const auto& [ends, trips] : totals) {
        if (ends.first != ends.second)
            pairs.emplace_back(trips, ends);
    }
    if (pairs.empty())
        return;
    constexpr std::size_t mostLines = 150;
    std::ranges::sort(pairs);
    const std::size_t skipped = pairs.size() - std::min(pairs.size(), mostLines);
    const double most = pairs.back().first;
    // Many equal lines, as of single trips, would be one blot.
    const double widest = pairs.size() > 20 && pairs[skipped].first > most / 2 ? 1.5 : 6;
    const auto colourOf = [&scene](double share) {
        return mix(mix(scene.theme->paper, scene.theme->purple, 0.45), scene.theme->purple, share);
    };
    Polylines lines;
    std::vector<Stroke> strokes;
    for (const auto& [trips, ends] : std::span(pairs).subspan(skipped)) {
        strokes.push_back({static_cast<std::uint32_t>(lines.size()), colourOf(trips / most),
                           static_cast<float>(std::max(0.7, widest * trips / most))});
        lines.add(std::array{placeOf(ends.first), placeOf(ends.second)});
        scene.tips.push_back(
            {placeOf(ends.first), placeOf(ends.second), nameOf(ends.first) + " – " + nameOf(ends.second),
             Tr::tr("Trips, both ways together: %1").arg(formatNumber(std::round(trips * 10) / 10))});
    }
    scene.strokes.push_back(
        {std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(lines)), std::move(strokes))});
    scene.ramp = {skipped > 0 ? Tr::tr("Trips both ways, for the %n largest pair(s)", nullptr, mostLines)
                              : Tr::tr("Trips between a pair, both ways"),
                  {colourOf(0), colourOf(1)},
                  {{0, "0"}, {1, formatNumber(std::round(most * 10) / 10)}}};
}

void addZoneAreas(Scene& scene, const std::vector<const Footprint*>& shapes, const QString& name, QRgb colour)
{
    Polylines rings;
    std::vector<Stroke> outlines;
    std::vector<Dot> dots;
    for (const Footprint* shape : shapes) {
        for (std::vector<Point> ring : shape->rings) {
            std::ranges::transform(ring, ring.begin(), toMercator);
            outlines.push_back(
                {static_cast<std::uint32_t>(rings.size()), mix(scene.theme->paper, colour, 0.6), 0.9F});
            rings.add(ring);
        }
        if (shape->rings.empty())
            dots.push_back({toMercator(shape->centre), 6});
    }
    if (rings.empty()) {
        addDots(scene, dots, {LegendEntry::Swatch::dot, name, colour});
        return;
    }
    const auto lines = std::make_shared<LineSet>(std::move(rings));
    const QRgb fill = mix(scene.theme->paper, colour, 0.07);
    scene.areas.insert(scene.areas.begin(), {lines, fill});
    scene.legend.push_back({LegendEntry::Swatch::area, name, fill, 1, outlines.front().colour});
    scene.strokes.push_back({std::make_shared<StrokeList>(lines, std::move(outlines))});
}

void addZones(Scene& scene, const Canvas& canvas, const DemandStudy& study)
{
    const ZoneDemand& demand = *study.demand.zones;
    std::array<std::vector<const Footprint*>, 2> byPlacing;
    scene.focus = scene.drawing->bounds;
    for (std::size_t zone = 0; zone < demand.zones.size(); ++zone) {
        const std::optional<Footprint>& shape = demand.zones[zone].shape;
        if (shape)
            byPlacing[study.basis->placed[zone] ? 1 : 0].push_back(&*shape);
        if (shape && study.basis->placed[zone])
            scene.focus.include(toMercator(shape->centre));
    }
    addZoneAreas(scene, byPlacing[0], Tr::tr("Zone with no road, left out"), scene.theme->orange);
    addZoneAreas(scene, byPlacing[1], Tr::tr("Zone"), scene.theme->blue);
    // Quiet roads would be lost in the zones' colour.
    const QRgb roads = mix(scene.theme->quiet, scene.theme->faintInk, 0.45);
    scene.strokes.push_back(canvas.roadLayer(canvas.drawing().roadsByPlace, roads, 0.6F));
    scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("Road"), roads, 1.5F});
    PairTotals totals;
    for (const OdRow& flow : demand.flows) {
        if (study.basis->placed[flow.from] && study.basis->placed[flow.to])
            totals[std::minmax(flow.from, flow.to)] += flow.trip.travellers();
    }
    addDesireLines(
        scene, totals, [&](std::uint32_t zone) { return toMercator(demand.zones[zone].shape->centre); },
        [&](std::uint32_t zone) { return toQString(demand.zones[zone].id); });
}

void addWeightedPlaces(Scene& scene, const DemandStudy& study)
{
    const WeightedPlaces& places = *study.demand.weighted;
    const auto dotsOf = [&](const std::vector<double>& weights) {
        std::vector<std::pair<Point, double>> amounts;
        amounts.reserve(weights.size());
        for (std::size_t index = 0; index < weights.size(); ++index)
            amounts.emplace_back(toMercator(places.shapes[index].centre),
                                 study.basis->placed[index] ? weights[index] : 0);
        return amounts;
    };
    const auto nameOf = [&](Choice choice) {
        return Tr::tr("%1 (larger is more)").arg(places.file.valueOf(choice));
    };
    addDots(scene, sizedDots(dotsOf(places.destinations), 26),
            {LegendEntry::Swatch::dot, nameOf(Choice::destinations),
             mix(scene.theme->paper, scene.theme->orange, 0.35), 1, scene.theme->orange});
    addDots(scene, sizedDots(dotsOf(places.origins), 9),
            {LegendEntry::Swatch::dot, nameOf(Choice::origins), scene.theme->blue});
}

void addTripEnds(Scene& scene, const DemandStudy& study)
{
    const Drawing& drawing = *scene.drawing;
    IdVector<VertexId, double> ends(drawing.vertices.size());
    for (const Trip& trip : *study.trips) {
        ends[trip.source] += trip.travellers();
        ends[trip.target] += trip.travellers();
    }
    std::vector<std::pair<Point, double>> gates;
    for (const Gate& gate : study.basis->gates)
        gates.emplace_back(drawing.vertices[gate.junction], std::exchange(ends[gate.junction], 0));
    std::vector<std::pair<Point, double>> others;
    for (const VertexId vertex : ends.ids())
        others.emplace_back(drawing.vertices[vertex], ends[vertex]);
    const bool many = std::ssize(ends) - std::ranges::count(ends, 0.0) > 300;
    if (drawing.network->geographic)
        addDots(scene, sizedDots(others, many ? 6 : 12),
                {LegendEntry::Swatch::dot, Tr::tr("Trips begin or end"), scene.theme->blue});
    addDots(scene, sizedDots(gates, 16),
            {LegendEntry::Swatch::dot, Tr::tr("Gate to beyond the map (larger is busier)"),
             mix(scene.theme->paper, scene.theme->orange, 0.35), 1.5F, scene.theme->orange});
    if (!study.demand.listed && drawing.network->geographic)
        return;
    PairTotals totals;
    for (const Trip& trip : *study.trips)
        totals[std::minmax(toIndex(trip.source), toIndex(trip.target))] += trip.travellers();
    addDesireLines(
        scene, totals, [&](std::uint32_t vertex) { return drawing.vertices[toId<VertexId>(vertex)]; },
        [&](std::uint32_t vertex) {
            return placeTitle(*drawing.network, *drawing.graph, toId<VertexId>(vertex));
        });
}

} // namespace

Point pointOfSite(const CountSite& site)
{
    return toMercator(site.movedTo.value_or(site.place));
}

Scene demandScene(const Canvas& canvas, const QString& title, const DemandStudy& study)
{
    Scene scene = canvas.quietScene();
    if (study.demand.zones)
        addZones(scene, canvas, study);
    else if (study.demand.weighted)
        addWeightedPlaces(scene, study);
    else
        addTripEnds(scene, study);
    canvas.addVertices(scene);
    addDemandAreas(scene, study.demand);
    scene.title = joined(
        {title, study.demand.zones ? Tr::tr("zones and desire lines") : Tr::tr("where trips begin and end")});
    scene.subtitle = joined({demandText(study), travellerText(canvas.network())});
    scene.caveat = demandCaveat(study);
    return scene;
}

Scene countScene(const Canvas& canvas, const QString& title, const DemandStudy& study)
{
    const Theme& theme = canvas.theme();
    const Counts& counts = *study.demand.counts;
    const CountCheck& check = *study.check;
    Scene scene = canvas.quietScene();
    std::vector<RoadId> roads;
    std::vector<Dot> unused;
    const Box nearMap = canvas.drawing().bounds;
    for (std::size_t site = 0; site < counts.sites.size(); ++site) {
        for (const Carriageway way : check.matches[site].ways)
            roads.push_back(way.road);
        const Point place = pointOfSite(counts.sites[site]);
        if (check.matches[site].ways.empty() && !nearMap.contains(place))
            continue;
        if (check.matches[site].ways.empty())
            unused.push_back({place, 4});
        // The two directions of a site share its dot.
        const QString text = siteText(canvas.network(), study, site);
        if (!scene.tips.empty() && scene.tips.back().from == place)
            scene.tips.back().text += '\n' + text;
        else
            scene.tips.push_back({place, place, Tr::tr("Traffic count"), text});
    }
    scene.strokes.push_back(canvas.roadLayer(roads, theme.faintInk, 2.2F));
    canvas.addVertices(scene);
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("Counted road"), theme.faintInk, 2.5F});

    // A good match, too much and too little differ in form as well as in colour.
    std::array<std::vector<Dot>, 3> kinds;
    for (std::size_t row = 0; row < check.sites.size(); ++row) {
        const double model = study.modelled()[row];
        const double count = check.observations[row].count;
        const double error = geh(model, count);
        const auto diameter = static_cast<float>(error < goodGeh ? 7 : std::min(8 + error / 4, 16.0));
        kinds[error < goodGeh ? 0
              : model > count ? 1
                              : 2]
            .push_back({pointOfSite(counts.sites[check.sites[row]]), diameter});
    }
    addDots(scene, unused,
            {LegendEntry::Swatch::dot, Tr::tr("Count not used"), theme.paper, 1, theme.faintInk});
    addDots(scene, kinds[1],
            {LegendEntry::Swatch::dot, Tr::tr("Model too high"), theme.orange, 1, theme.paper});
    addDots(scene, kinds[2],
            {LegendEntry::Swatch::dot, Tr::tr("Model too low"), theme.paper, 2.5F, theme.blue});
    addDots(scene, kinds[0], {LegendEntry::Swatch::dot, Tr::tr("GEH under 5"), theme.ink, 1, theme.paper});

    scene.title = joined({title, Tr::tr("model against %n count(s)", nullptr, check.sites.size())});
    QStringList stages;
    for (const auto& [name, agreement] : agreementsOf(study))
        stages << Tr::tr("%1: %2", "a stage of a fit and its result").arg(name, agreementText(agreement));
    scene.subtitle = (check.sites.empty() ? checkNotes(study).front()
                                          : joined(stages.mid(study.demand.calibrated ? 1 : 0))) +
                     '\n' + demandText(study);
    return scene;
}

} // namespace wayfront
