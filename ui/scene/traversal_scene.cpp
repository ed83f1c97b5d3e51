#include "traversal_scene.h"

#include "maps/messages.h"
#include "ui/scene/format.h"

namespace wayfront {
namespace {

StrokeLayer partOf(StrokeLayer layer, std::size_t first, std::size_t end, QRgb colour)
{
    layer.first = first;
    layer.end = end;
    layer.colour = colour;
    return layer;
}

} // namespace

QString traversalName(Traversal traversal)
{
    return traversal == Traversal::bfs ? Tr::tr("BFS") : Tr::tr("CCS");
}

TraversalScenes::TraversalScenes(std::shared_ptr<const Canvas> canvas, const Graph& graph,
                                 const TraversalRecording& recording)
    : canvas_(std::move(canvas)), name_(traversalName(recording.traversal())), start_(recording.start())
{
    for (std::size_t iteration = 0; iteration <= recording.iterations(); ++iteration)
        reachedAfter_.push_back(recording.reachedAfter(iteration));

    constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();
    auto order = std::make_shared<Order>();
    order->vertices.assign(graph.vertexCount(), never);
    order->roads.assign(canvas_->network().roads.size(), never);
    std::vector<VertexId> vertices;
    std::vector<ArcId> arcs;
    for (const Visit& visit : recording.visits()) {
        order->vertices[visit.vertex] = static_cast<std::uint32_t>(vertices.size());
        vertices.push_back(visit.vertex);
        if (visit.by != noArc) {
            order->roads[graph.arc(visit.by).road] = order->vertices[visit.vertex];
            arcs.push_back(visit.by);
        }
    }
    order_ = std::move(order);
    tree_ = canvas_->roadLayer(graph, arcs, canvas_->theme().blue, canvas_->drawing().figure ? 2.4F : 1.5F);
    vertices_ = canvas_->vertexLayer(vertices, canvas_->theme().blue);
}

Scene TraversalScenes::at(std::size_t iteration) const
{
    const Theme& theme = canvas_->theme();
    const bool figure = canvas_->drawing().figure;
    const auto reached = [this](std::size_t after) {
        return reachedAfter_[std::min(after, reachedAfter_.size() - 1)];
    };
    const std::size_t visited = iteration == 0 ? 0 : reached(iteration - 1);
    const std::size_t frontierEnd = reached(iteration);

    Scene scene = canvas_->quietScene();
    // The start has no arc, so the tree is one behind the vertices.
    const std::size_t visitedArcs = std::max<std::size_t>(visited, 1) - 1;
    scene.strokes.push_back(partOf(tree_, 0, visitedArcs, theme.blue));
    scene.strokes.push_back(
        partOf(tree_, visitedArcs, frontierEnd - 1, theme.orange).casing(theme.orange, 0.7F));
    canvas_->addVertices(scene);
    scene.strokes.push_back(partOf(vertices_, 0, visited, theme.blue));

    // The frontier is larger, and ringed, so that colour is not its only mark.
    StrokeLayer frontier = partOf(vertices_, visited, frontierEnd, theme.orange);
    frontier.fromPixelsPerUnit = 0;
    frontier.zoom.least = std::max(frontier.zoom.least, 3.6);
    scene.strokes.push_back(
        frontier.casing(figure ? theme.ink : mix(theme.orange, 0xff000000, 0.55), figure ? 4 : 0.8F));
    scene.strokes.push_back(frontier);

    const auto colourAt = [&theme, visited, frontierEnd](std::uint32_t place, QRgb unvisited) {
        return place < visited ? theme.blue : place < frontierEnd ? theme.orange : unvisited;
    };
    scene.vertexFill = [order = order_, colourAt, &theme](VertexId vertex) {
        return colourAt(order->vertices[vertex], theme.card);
    };
    scene.arrowColour = [order = order_, colourAt, quiet = scene.arrowColour](RoadId road) {
        return colourAt(order->roads[road], quiet(road));
    };
    scene.edgeText = nullptr;
    scene.markers.push_back(
        {Marker::Shape::pin, canvas_->drawing().vertices[start_], theme.ink, Tr::tr("S", "start")});
    addText(scene, iteration);
    return scene;
}

void TraversalScenes::addText(Scene& scene, std::size_t iteration) const
{
    const Theme& theme = canvas_->theme();
    const std::size_t last = reachedAfter_.size() - 1;
    const std::size_t shown = std::min(iteration, last);
    scene.title = name_ + " · " + formatIterations(last);
    const QString reached = formatCount(reachedAfter_[shown]);
    if (iteration > last) {
        scene.subtitle =
            Tr::tr("Finished: reached %1 of %2").arg(reached, formatCount(canvas_->network().vertexCount()));
    } else {
        const std::size_t frontier = reachedAfter_[shown] - (shown == 0 ? 0 : reachedAfter_[shown - 1]);
        scene.subtitle = Tr::tr("Iteration %1: %2 in the frontier, %3 reached")
                             .arg(formatCount(shown), formatCount(frontier), reached);
    }

    using Swatch = LegendEntry::Swatch;
    const bool circles = canvas_->drawing().figure;
    scene.legend.insert(scene.legend.begin(),
                        {{Swatch::dot, Tr::tr("Frontier"), theme.orange, 2, theme.ink},
                         circles ? LegendEntry{Swatch::dot, Tr::tr("Visited"), theme.blue, 1, theme.ink}
                                 : LegendEntry{Swatch::line, Tr::tr("Visited"), theme.blue},
                         circles ? LegendEntry{Swatch::dot, Tr::tr("Unvisited"), theme.card, 1, theme.ink}
                                 : LegendEntry{Swatch::line, Tr::tr("Unvisited"), theme.quiet, 2},
                         {Swatch::pin, Tr::tr("Start"), theme.ink}});
}

} // namespace wayfront
