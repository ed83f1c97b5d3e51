#include "canvas.h"

#include "core/layout/vertex_shapes.h"
#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "maps/messages.h"
#include "ui/text/format.h"
#include "ui/text/street_text.h"

namespace wayfront {
namespace {

constexpr std::array<float, roadRankCount> rankWidths{2.7F, 2.3F, 2.0F, 1.45F, 1.05F};

QString rankTitle(RoadRank rank)
{
    const std::array titles{Tr::tr("Motorway, trunk"), Tr::tr("Primary"), Tr::tr("Secondary"),
                            Tr::tr("Tertiary"), Tr::tr("Local")};
    return titles[static_cast<std::size_t>(rank)];
}

StrokeLayer everyLine(const std::shared_ptr<const LineSet>& lines, QRgb colour, float width, ZoomRule zoom)
{
    std::vector<Stroke> strokes;
    strokes.reserve(lines->size());
    for (std::uint32_t line = 0; line < lines->size(); ++line)
        strokes.push_back({line, colour, width});
    return {std::make_shared<StrokeList>(lines, std::move(strokes)), zoom};
}

} // namespace

Canvas::Canvas(std::shared_ptr<const Drawing> drawing, const Theme& theme)
    : drawing_(std::move(drawing)), theme_(&theme)
{
    const ZoomRule zoom = drawing_->roadZoom();
    // The outlines smooth the edges of the areas, which OpenGL fills without antialiasing.
    scenery_ = {everyLine(drawing_->parks, theme.park, 1, {}), everyLine(drawing_->water, theme.water, 1, {}),
                everyLine(drawing_->waterways, theme.water, 2.5F, zoom),
                everyLine(drawing_->railways, theme.railway, 0.7F, drawing_->resultZoom())};

    // Where edges far outnumber vertices they are drawn fainter, or they would merge into one blot.
    dense_ = !drawing_->textbookSized && network().roads.size() > 4 * network().vertexCount();
    const QRgb edge = dense_ ? mix(theme.edge, theme.paper, 0.55) : theme.edge;
    // With no greater roads to stand back from, local ones must carry the map.
    const bool allLocal = std::ranges::all_of(
        network().roads, [](const Road& road) { return rankOf(road.roadClass) == RoadRank::local; });
    std::array<QRgb, roadRankCount> colours = theme.roads;
    colours.back() = allLocal ? theme.edge : colours.back();
    std::vector<Stroke> strokes;
    const QRgb pathColour = mix(theme.green, theme.paper, 0.55);
    for (const RoadId road : drawing_->roadsByPlace) {
        if (isPath(network().roads[road].roadClass) && !network().isAdded(road))
            strokes.push_back({toIndex(road), pathColour, 0.6F});
    }
    if (!strokes.empty())
        roadLegend_.push_back({.text = Tr::tr("Path"), .colour = pathColour, .width = 1.2F});
    for (std::size_t rank = roadRankCount; rank-- > 0;) {
        const std::size_t before = strokes.size();
        for (const RoadId road : drawing_->roadsByPlace) {
            const RoadClass roadClass = network().roads[road].roadClass;
            // A scenario draws its own roads, and those of another must not show.
            if (rankOf(roadClass) != static_cast<RoadRank>(rank) || network().isAdded(road) ||
                isPath(roadClass) || roadClass == RoadClass::ferry)
                continue;
            const float narrowing = isLink(roadClass) || roadClass == RoadClass::service ? 0.6F : 1;
            strokes.push_back(
                {toIndex(road), network().geographic ? colours[rank] : edge, rankWidths[rank] * narrowing});
        }
        if (strokes.size() > before && network().geographic)
            roadLegend_.insert(roadLegend_.begin(),
                               {.text = allLocal ? Tr::tr("Road") : rankTitle(static_cast<RoadRank>(rank)),
                                .colour = colours[rank],
                                .width = rankWidths[rank] * 1.5F});
    }
    roads_ = {std::make_shared<StrokeList>(drawing_->roads, std::move(strokes)), zoom};

    if (drawing_->marks)
        addStreetMarks();
    std::vector<VertexId> all;
    for (const VertexId vertex : drawing_->vertices.ids())
        all.push_back(vertex);
    vertices_ = vertexLayer(all, theme.card);
    weighted_ = isWeighted(network());
}

void Canvas::addStreetMarks()
{
    using Swatch = LegendEntry::Swatch;
    const StreetMarks& marks = *drawing_->marks;
    const double close = drawing_->streetScale();
    if (marks.ferryDashes->size() > 0) {
        const QRgb colour = mix(theme_->blue, theme_->water, 0.3);
        // From close by the dashes are far apart, and a faint line shows which belong together.
        scenery_.push_back(
            everyLine(marks.ferries, mix(colour, theme_->paper, 0.75), 0.6F, drawing_->resultZoom()));
        scenery_.push_back(everyLine(marks.ferryDashes, colour, 1.1F, drawing_->resultZoom()));
        markLegend_.push_back({Swatch::dashes, Tr::tr("Ferry"), colour, 2});
    }
    if (marks.closedDashes->size() > 0) {
        const QRgb colour = mix(theme_->red, theme_->paper, theme_->dark ? 0.2 : 0.4);
        scenery_.push_back(everyLine(marks.closedDashes, colour, 0.9F, drawing_->resultZoom()));
        scenery_.back().fromPixelsPerUnit = close;
        markLegend_.push_back({Swatch::dashes, Tr::tr("No access"), colour, 2, {}, {}, close});
    }
    if (marks.barriers->size() > 0) {
        StrokeLayer dots = everyLine(marks.barriers, theme_->red, 5, {close, 0.35, 1, 2});
        dots.fromPixelsPerUnit = close;
        barriers_ = {dots.casing(theme_->paper, 1.2F), dots};
        markLegend_.push_back({Swatch::dot, Tr::tr("Barrier"), theme_->red, 0, {}, {}, close});
    }
}

Scene Canvas::backdropScene() const
{
    Scene scene{.drawing = drawing_,
                .theme = theme_,
                .areas = {{drawing_->parks, theme_->park}, {drawing_->water, theme_->water}},
                .strokes = scenery_};
    scene.vertexFill = [fill = theme_->card](VertexId) { return fill; };
    scene.arrowColour = [colour = theme_->edge](RoadId) { return colour; };
    if (weighted_)
        writeOnEdges(scene, {network().costAttribute});
    if (drawing_->water->size() + drawing_->waterways->size() > 0)
        scene.legend.push_back({LegendEntry::Swatch::area, Tr::tr("Water"), theme_->water});
    if (drawing_->parks->size() > 0)
        scene.legend.push_back({LegendEntry::Swatch::area, Tr::tr("Park"), theme_->park});
    if (drawing_->railways->size() > 0)
        scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("Railway"), theme_->railway, 1.5F});
    scene.legend.insert(scene.legend.end(), markLegend_.begin(), markLegend_.end());
    return scene;
}

Scene Canvas::plainScene(const QString& title) const
{
    Scene scene = backdropScene();
    scene.title = title;
    scene.subtitle = joined({formatSize(network()), travellerText(network())});
    scene.strokes.push_back(roads_);
    scene.legend.insert(scene.legend.begin(), roadLegend_.begin(), roadLegend_.end());
    addVertices(scene);
    return scene;
}

Scene Canvas::quietScene() const
{
    Scene scene = backdropScene();
    StrokeLayer quiet = roads_;
    quiet.colour = drawing_->textbookSized ? mix(theme_->quiet, theme_->edge, 0.25) : theme_->quiet;
    if (network().geographic)
        quiet.zoom = {drawing_->scaleAt(6), 0.5, 0.42 * drawing_->sparseness(), 3.5};
    scene.strokes.push_back(quiet);
    scene.arrowColour = [colour = mix(theme_->quiet, theme_->edge, 0.5)](RoadId) { return colour; };
    return scene;
}

void Canvas::addVertices(Scene& scene) const
{
    scene.strokes.insert(scene.strokes.end(), barriers_.begin(), barriers_.end());
    if (network().geographic)
        return;
    scene.strokes.push_back(vertices_.casing(drawing_->textbookSized ? theme_->ink : theme_->edge,
                                             drawing_->textbookSized ? 1.5F : 1));
    if (dense_)
        scene.strokes.back().fromPixelsPerUnit = 0;
    scene.strokes.push_back(vertices_);
}

StrokeLayer Canvas::roadLayer(std::vector<Stroke> strokes) const
{
    return {std::make_shared<StrokeList>(drawing_->roads, std::move(strokes)), drawing_->resultZoom()};
}

StrokeLayer Canvas::roadLayer(const Graph& graph, std::span<const ArcId> arcs, QRgb colour, float width) const
{
    std::vector<Stroke> strokes;
    strokes.reserve(arcs.size());
    for (const ArcId arc : arcs)
        strokes.push_back({toIndex(graph.arc(arc).road), colour, width});
    return roadLayer(std::move(strokes));
}

StrokeLayer Canvas::roadLayer(std::span<const RoadId> roads, QRgb colour, float width) const
{
    std::vector<Stroke> strokes;
    strokes.reserve(roads.size());
    for (const RoadId road : roads)
        strokes.push_back({toIndex(road), colour, width});
    return roadLayer(std::move(strokes));
}

StrokeLayer Canvas::routeLayer(const Graph& graph, std::span<const RouteStep> steps, QRgb colour,
                               float width) const
{
    std::vector<Stroke> strokes;
    if (std::ranges::all_of(steps, [](const RouteStep& step) { return step.from == 0 && step.to == 1; })) {
        for (const RouteStep& step : steps)
            strokes.push_back({toIndex(graph.arc(step.arc).road), colour, width});
        return roadLayer(std::move(strokes));
    }
    Polylines lines;
    for (const RouteStep& step : steps) {
        strokes.push_back({static_cast<std::uint32_t>(lines.size()), colour, width});
        lines.add(partOfRoad(network(), {graph.arc(step.arc).road, graph.arc(step.arc).reversed}, step.from,
                             step.to));
    }
    std::ranges::transform(lines.points(), lines.points().begin(), toMercator);
    return {std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(lines)), std::move(strokes)),
            drawing_->resultZoom()};
}

StrokeLayer Canvas::dotLayer(std::span<const VertexId> vertices, QRgb colour, double leastDiameter) const
{
    StrokeLayer layer = vertexLayer(vertices, colour);
    layer.fromPixelsPerUnit = 0;
    layer.zoom.least = std::max(layer.zoom.least, leastDiameter);
    layer.zoom.most = std::max(layer.zoom.most, leastDiameter);
    return layer;
}

void Canvas::markVertices(Scene& scene, std::vector<VertexId> vertices, const LegendEntry& style,
                          double leastDiameter) const
{
    std::erase_if(vertices, [this](VertexId vertex) { return network().closedRoads.hasJunction(vertex); });
    if (vertices.empty())
        return;
    const StrokeLayer dots = dotLayer(vertices, style.colour, leastDiameter);
    if (style.outline && style.width > 0)
        scene.strokes.push_back(
            dots.casing(*style.outline, style.width * (drawing_->textbookSized ? 1.5F : 0.8F)));
    scene.strokes.push_back(dots);
    scene.legend.push_back(style);
    std::ranges::sort(vertices);
    scene.vertexFill = [marked = std::make_shared<std::vector<VertexId>>(std::move(vertices)),
                        colour = style.colour, beneath = scene.vertexFill](VertexId vertex) {
        return std::ranges::binary_search(*marked, vertex) ? colour : beneath(vertex);
    };
}

StrokeLayer Canvas::vertexLayer(std::span<const VertexId> vertices, QRgb colour) const
{
    std::vector<Stroke> strokes;
    strokes.reserve(vertices.size());
    for (const VertexId vertex : vertices)
        strokes.push_back(
            {toIndex(vertex), colour, 1,
             drawing_->stretches.empty() ? 0 : static_cast<float>(drawing_->stretches[vertex])});
    StrokeLayer layer{std::make_shared<StrokeList>(drawing_->dots, std::move(strokes)),
                      drawing_->vertexZoom()};
    layer.fromPixelsPerUnit = network().geographic      ? drawing_->scaleAt(1.5)
                              : drawing_->textbookSized ? 0
                                                        : 4 / drawing_->vertexRoom;
    layer.stretchedFrom = drawing_->stretchedFrom;
    return layer;
}

void Canvas::markArcs(Scene& scene, const Graph& graph, std::span<const ArcId> arcs, QRgb colour,
                      float width) const
{
    scene.strokes.push_back(roadLayer(graph, arcs, colour, width));
    if (network().geographic)
        return;
    auto marked = std::make_shared<IdVector<RoadId, bool>>(network().roads.size());
    for (const ArcId arc : arcs)
        (*marked)[graph.arc(arc).road] = true;
    scene.arrowColour = [marked, colour, beneath = scene.arrowColour](RoadId road) {
        return (*marked)[road] ? colour : beneath(road);
    };
}

void Canvas::writeOnEdges(Scene& scene, const std::vector<std::string>& attributes) const
{
    scene.edgeText = [network = drawing_->network, attributes](RoadId road) {
        QStringList values;
        for (const std::string& name : attributes) {
            const Attribute* attribute = network->findAttribute(name);
            values << formatNumber(attribute ? attribute->forward[road] : 1);
        }
        return values.join(" / ");
    };
}

} // namespace wayfront
