#include "canvas.h"

#include "core/layout/vertex_shapes.h"
#include "maps/geo/road_shapes.h"
#include "maps/messages.h"
#include "ui/scene/scenery.h"
#include "ui/text/format.h"
#include "ui/text/street_text.h"

namespace wayfront {

Canvas::Canvas(std::shared_ptr<const Drawing> drawing, const Theme& theme, std::vector<MapOverlay> overlays)
    : drawing_(std::move(drawing)), theme_(&theme), roads_(*drawing_, theme), weighted_(isWeighted(network()))
{
    if (network().geographic)
        scenery_ = std::make_shared<Scenery>(drawing_, theme);
    overlays_ = std::make_shared<OverlayLayers>(std::move(overlays), theme);
    if (drawing_->marks)
        addStreetMarks();
    std::vector<VertexId> all;
    for (const VertexId vertex : drawing_->vertices.ids())
        all.push_back(vertex);
    vertices_ = vertexLayer(all, theme.card);
}

Canvas::Canvas(std::shared_ptr<const Drawing> drawing, const Canvas& base)
    : Canvas(std::move(drawing), base.theme())
{
    scenery_ = base.scenery_;
    overlays_ = base.overlays_;
}

Canvas Canvas::withOverlays(std::vector<MapOverlay> overlays) const
{
    Canvas changed = *this;
    changed.overlays_ = std::make_shared<OverlayLayers>(std::move(overlays), *theme_);
    return changed;
}

void Canvas::addStreetMarks()
{
    using Swatch = LegendEntry::Swatch;
    const StreetMarks& marks = *drawing_->marks;
    const double close = drawing_->streetScale();
    if (marks.ferryDashes->size() > 0) {
        const QRgb colour = mix(theme_->blue, theme_->water, 0.3);
        // From close by the dashes are far apart, and a faint line shows which belong together.
        streetMarks_.push_back(
            everyLine(marks.ferries, mix(colour, theme_->paper, 0.75), 0.6F, drawing_->resultZoom()));
        streetMarks_.push_back(everyLine(marks.ferryDashes, colour, 1.1F, drawing_->resultZoom()));
        markLegend_.push_back({Swatch::dashes, Tr::tr("Ferry"), colour, 2});
    }
    if (marks.closedDashes->size() > 0) {
        const QRgb colour = mix(theme_->red, theme_->paper, theme_->dark ? 0.2 : 0.4);
        streetMarks_.push_back(everyLine(marks.closedDashes, colour, 0.9F, drawing_->resultZoom()));
        streetMarks_.back().fromPixelsPerUnit = close;
        markLegend_.push_back({Swatch::dashes, Tr::tr("No access"), colour, 2, {}, {}, close});
    }
    if (marks.barriers->size() > 0) {
        // In greys, a ring is what tells a barrier from the dots of a result.
        const QRgb fill = theme_->grey ? theme_->paper : theme_->red;
        const QRgb rim = theme_->grey ? theme_->ink : theme_->paper;
        StrokeLayer dots = everyLine(marks.barriers, fill, theme_->grey ? 3.5F : 5, {close, 0.35, 1, 2});
        dots.fromPixelsPerUnit = close;
        barriers_ = {dots.casing(rim, 1.2F), dots};
        markLegend_.push_back({Swatch::dot, Tr::tr("Barrier"), fill, 1.2F, rim, {}, close});
    }
}

void hideBarriers(Scene& scene)
{
    const StreetMarks* marks = scene.drawing->marks.get();
    if (!marks)
        return;
    scene.showsBarriers = false;
    std::erase_if(scene.strokes, [marks](const StrokeLayer& layer) {
        return layer.list->lines() == marks->barriers || layer.list->lines() == marks->closedDashes;
    });
    std::erase_if(scene.legend, [](const LegendEntry& entry) {
        return entry.fromPixelsPerUnit > 0 &&
               (entry.text == Tr::tr("Barrier") || entry.text == Tr::tr("No access"));
    });
}

Scene Canvas::sceneWith(const std::vector<StrokeLayer>& roads) const
{
    Scene scene{.drawing = drawing_, .theme = theme_, .scenery = scenery_, .strokes = streetMarks_};
    scene.strokes.insert(scene.strokes.end(), roads.begin(), roads.end());
    scene.vertexFill = [fill = theme_->card](VertexId) { return fill; };
    scene.arrowColour = [colour = theme_->edge](RoadId) { return colour; };
    if (weighted_)
        writeOnEdges(scene, {network().costAttribute});
    if (network().geographic) {
        scene.overlays = overlays_;
        scene.areas = overlays_->areas;
        scene.strokes.insert(scene.strokes.end(), overlays_->strokes.begin(), overlays_->strokes.end());
        scene.legend = overlays_->legend;
    }
    scene.legend.insert(scene.legend.end(), markLegend_.begin(), markLegend_.end());
    return scene;
}

Scene Canvas::plainScene(const QString& title) const
{
    Scene scene = sceneWith(roads_.plain);
    scene.title = title;
    scene.subtitle = joined({formatSize(network()), travellerText(network())});
    scene.legend.insert(scene.legend.end() - std::ssize(markLegend_), roads_.legend.begin(),
                        roads_.legend.end());
    addVertices(scene);
    return scene;
}

Scene Canvas::quietScene() const
{
    Scene scene = sceneWith(roads_.quiet);
    scene.quiet = true;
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
    if (isDense(*drawing_))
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
    return {std::make_shared<StrokeList>(projectedLines(std::move(lines)), std::move(strokes)),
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
