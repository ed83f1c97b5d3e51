#include "heat_scene.h"

#include "maps/messages.h"
#include "ui/scene/named_stretches.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

/// On more roads than this, the counts would hide the colours.
constexpr std::size_t mostNumberedRoads = 30;

/// The values of each road's two directions.
IdVector<RoadId, std::array<double, 2>> valuesByRoad(const Network& network, const Graph& graph,
                                                     const ArcValues& values)
{
    IdVector<RoadId, std::array<double, 2>> byRoad(network.roads.size());
    for (const ArcId arc : graph.arcIds())
        byRoad[graph.arc(arc).road][graph.arc(arc).reversed] += values[arc];
    return byRoad;
}

} // namespace

StrokeLayer arcLayer(const Canvas& canvas, const Graph& graph, const ArcStyler& styleOf)
{
    const Drawing& drawing = canvas.drawing();
    IdVector<RoadId, std::array<ArcId, 2>> arcsOf(canvas.network().roads.size(), {noArc, noArc});
    for (const ArcId arc : graph.arcIds())
        arcsOf[graph.arc(arc).road][graph.arc(arc).reversed] = arc;

    // Bands of height are stacked, and within a band roads stay in order of place.
    std::array<std::vector<Stroke>, 24> bands;
    for (const RoadId road : drawing.roadsByPlace) {
        for (const bool reversed : {false, true}) {
            const std::optional<ArcStyle> style =
                arcsOf[road][reversed] == noArc ? std::nullopt : styleOf(arcsOf[road][reversed]);
            if (!style)
                continue;
            // A slight overlap keeps the paper from showing between the two directions.
            const float offset =
                drawing.sharesLine[road] ? style->width * (drawing.textbookSized ? 0.5F : 0.4F) : 0;
            bands[static_cast<std::size_t>(style->height * (bands.size() - 1))].push_back(
                {toIndex(road), style->colour, style->width, reversed ? -offset : offset});
        }
    }
    std::vector<Stroke> strokes;
    for (const std::vector<Stroke>& band : bands)
        strokes.insert(strokes.end(), band.begin(), band.end());
    return canvas.roadLayer(std::move(strokes));
}

void addArcStyles(Scene& scene, const Canvas& canvas, const Graph& graph, const ArcStyler& styleOf,
                  const std::function<QString(ArcId)>& textOf)
{
    scene.strokes.push_back(arcLayer(canvas, graph, styleOf));
    canvas.addVertices(scene);
    if (canvas.network().geographic)
        return;
    const auto texts = std::make_shared<IdVector<RoadId, QStringList>>(canvas.network().roads.size());
    const auto colours = std::make_shared<IdVector<RoadId, QRgb>>(texts->size(), scene.arrowColour({}));
    for (const ArcId arc : graph.arcIds()) {
        const std::optional<ArcStyle> style = styleOf(arc);
        if (style)
            (*colours)[graph.arc(arc).road] = style->colour;
        if (style && texts->size() <= mostNumberedRoads)
            (*texts)[graph.arc(arc).road] << textOf(arc);
    }
    scene.edgeText = [texts](RoadId road) { return (*texts)[road].join(" / "); };
    scene.arrowColour = [colours](RoadId road) { return (*colours)[road]; };
}

StrokeLayer heatLayer(const Canvas& canvas, const Graph& graph, const ArcValues& values,
                      const ValueScale& scale, Palette palette)
{
    // Hairlines suit a city that is full of trips, and would lose a few routes among the unused roads.
    const bool few = std::ranges::count(values, 0.0) > std::ssize(values) * 9 / 10;
    const double thinnest = few ? 1.8 : canvas.drawing().textbookSized ? 1.0 : 0.62;
    return arcLayer(canvas, graph, [&](ArcId arc) -> std::optional<ArcStyle> {
        if (values[arc] <= 0)
            return std::nullopt;
        const double heat = scale.positionOf(values[arc]);
        return ArcStyle{colourAt(palette, canvas.theme(), heat),
                        static_cast<float>(thinnest + 2.9 * heat * heat), heat};
    });
}

Scene flowScene(const Canvas& canvas, const Graph& graph, const ArcValues& flow, const ValueScale& scale,
                Palette palette)
{
    Scene scene = canvas.quietScene();
    scene.strokes.push_back(heatLayer(canvas, graph, flow, scale, palette));
    canvas.addVertices(scene);
    scene.ramp = legendRamp(Tr::tr("Trips in each direction"), scale, palette, canvas.theme(), formatNumber);
    scene.legend.insert(scene.legend.begin(),
                        {LegendEntry::Swatch::line, Tr::tr("Unused"), canvas.theme().quiet, 2});
    nameGreatest(scene, graph, flow, formatNumber);
    if (canvas.network().geographic)
        return scene;

    const auto byRoad = std::make_shared<IdVector<RoadId, std::array<double, 2>>>(
        valuesByRoad(canvas.network(), graph, flow));
    scene.edgeText = [byRoad](RoadId road) {
        const auto [forward, backward] = (*byRoad)[road];
        if (forward + backward == 0 || byRoad->size() > mostNumberedRoads)
            return QString();
        return formatNumber(forward + backward);
    };
    scene.arrowColour = [byRoad, scale = std::make_shared<ValueScale>(scale), palette, theme = scene.theme,
                         quiet = scene.arrowColour](RoadId road) {
        const double trips = (*byRoad)[road][0];
        return trips > 0 ? colourAt(palette, *theme, scale->positionOf(trips)) : quiet(road);
    };
    return scene;
}

} // namespace wayfront
