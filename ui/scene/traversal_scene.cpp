#include "traversal_scene.h"

#include "ui/scene/traversal_text.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

/// A chain is wider than a hop, so that colour is not its only mark.
constexpr float chainWidening = 1.7F;

StrokeLayer partOf(StrokeLayer layer, std::size_t first, std::size_t end, std::optional<QRgb> colour)
{
    layer.first = first;
    layer.end = end;
    layer.colour = colour;
    return layer;
}

QRgb moveColour(const Theme& theme, Move move)
{
    return move == Move::chain ? theme.purple : theme.orange;
}

} // namespace

TraversalScenes::TraversalScenes(std::shared_ptr<const Canvas> canvas,
                                 std::shared_ptr<const TraversalStudy> study, std::size_t pane)
    : canvas_(std::move(canvas)), study_(std::move(study)), pane_(pane)
{
    const Theme& theme = canvas_->theme();
    const float width = canvas_->drawing().textbookSized ? 2.4F : 1.5F;
    auto roadPlaces = std::make_shared<IdVector<RoadId, std::uint32_t>>(canvas_->network().roads.size(),
                                                                        TraversalRecording::never);
    std::vector<VertexId> vertices;
    std::vector<RoadId> roads;
    std::vector<Stroke> moves;
    for (const Visit& visit : recording().visits()) {
        if (visit.by == noArc) {
            startPlaces_.push_back(vertices.size());
        } else {
            const RoadId road = roads.emplace_back(study_->graph->arc(visit.by).road);
            (*roadPlaces)[road] = recording().placeOf(visit.vertex);
            moves.push_back({toIndex(road), moveColour(theme, visit.move),
                             width * (visit.move == Move::chain ? chainWidening : 1.15F)});
        }
        vertices.push_back(visit.vertex);
    }
    roadPlaces_ = std::move(roadPlaces);
    tree_ = canvas_->roadLayer(roads, theme.blue, width);
    moves_ = canvas_->roadLayer(std::move(moves));
    vertices_ = canvas_->vertexLayer(vertices, theme.blue);
}

std::size_t TraversalScenes::arcsBefore(std::size_t place) const
{
    return place -
           static_cast<std::size_t>(std::ranges::lower_bound(startPlaces_, place) - startPlaces_.begin());
}

Scene TraversalScenes::at(std::size_t step, bool byVertex) const
{
    const TraversalMoment moment(recording(), step, byVertex);
    const Theme& theme = canvas_->theme();
    Scene scene = canvas_->quietScene();
    addStrokes(scene, moment);

    scene.vertexFill = [&theme, moment, recording = study_->recordings[pane_]](VertexId vertex) {
        const std::size_t place = recording->placeOf(vertex);
        return place < moment.visited ? theme.blue : place < moment.reached ? theme.orange : theme.card;
    };
    scene.arrowColour = [&theme, moment, places = roadPlaces_, recording = study_->recordings[pane_],
                         quiet = scene.arrowColour](RoadId road) {
        const std::size_t place = (*places)[road];
        return place < moment.visited   ? theme.blue
               : place < moment.reached ? moveColour(theme, recording->visits()[place].move)
                                        : quiet(road);
    };
    scene.vertexText = [study = study_](VertexId vertex) { return study->nameOf(vertex); };
    scene.edgeText = nullptr;
    scene.markers.push_back({Marker::Shape::pin, canvas_->drawing().vertices[recording().start()], theme.ink,
                             Tr::tr("S", "start")});
    scene.title = traversalName(recording().traversal()) + " · " + formatIterations(recording().iterations());
    scene.subtitle = traversalSentence(*study_, pane_, moment);
    addLegend(scene);
    if (study_->histories[pane_])
        addAlgebra(scene, moment);
    Workings workings = workingsAt(moment);
    if (!byVertex && canvas_->drawing().textbookSized)
        workings.question = questionAfter(step);
    scene.workings = std::make_shared<Workings>(std::move(workings));
    return scene;
}

void TraversalScenes::addStrokes(Scene& scene, const TraversalMoment& moment) const
{
    const Theme& theme = canvas_->theme();
    const bool textbookSized = canvas_->drawing().textbookSized;
    scene.strokes.push_back(partOf(tree_, 0, arcsBefore(moment.visited), theme.blue));
    scene.strokes.push_back(
        partOf(moves_, arcsBefore(moment.visited), arcsBefore(moment.reached), std::nullopt));
    canvas_->addVertices(scene);
    scene.strokes.push_back(partOf(vertices_, 0, moment.visited, theme.blue));

    // The frontier is larger, and ringed, so that colour is not its only mark.
    StrokeLayer frontier = partOf(vertices_, moment.visited, moment.reached, theme.orange);
    frontier.fromPixelsPerUnit = 0;
    frontier.zoom.least = std::max(frontier.zoom.least, 3.6);
    scene.strokes.push_back(frontier.casing(textbookSized ? theme.ink : mix(theme.orange, 0xff000000, 0.55),
                                            textbookSized ? 4 : 0.8F));
    scene.strokes.push_back(frontier);
}

void TraversalScenes::addAlgebra(Scene& scene, const TraversalMoment& moment) const
{
    const StateHistory& history = *study_->histories[pane_];
    if (canvas_->drawing().textbookSized) {
        scene.vertexNote = [moment, recording = study_->recordings[pane_],
                            sweep =
                                std::make_shared<Sweep>(history.sweep(moment.iteration))](VertexId vertex) {
            return recording->placeOf(vertex) < moment.reached
                       ? formatWide(moment.valueOf(*recording, *sweep, vertex))
                       : QString();
        };
    }
    if (history.cancellations().empty())
        return;
    for (const VertexId vertex : history.cancellations()) {
        if (recording().placeOf(vertex) >= moment.visited && recording().placeOf(vertex) < moment.reached)
            scene.markers.push_back(
                {Marker::Shape::badge, canvas_->drawing().vertices[vertex], scene.theme->red, "0"});
    }
    scene.legend.push_back({.swatch = LegendEntry::Swatch::sign,
                            .text = Tr::tr("Reached, but its terms cancel"),
                            .colour = scene.theme->red,
                            .glyph = "0"});
}

void TraversalScenes::addLegend(Scene& scene) const
{
    using Swatch = LegendEntry::Swatch;
    const Theme& theme = canvas_->theme();
    const bool circles = canvas_->drawing().textbookSized;
    std::vector<LegendEntry> entries{
        {Swatch::dot, Tr::tr("Frontier"), theme.orange, 2, theme.ink},
        circles ? LegendEntry{Swatch::dot, Tr::tr("Visited"), theme.blue, 1, theme.ink}
                : LegendEntry{Swatch::line, Tr::tr("Visited"), theme.blue},
        circles ? LegendEntry{Swatch::dot, Tr::tr("Unvisited"), theme.card, 1, theme.ink}
                : LegendEntry{Swatch::line, Tr::tr("Unvisited"), theme.quiet, 2},
        {Swatch::pin, Tr::tr("Start"), theme.ink},
        {Swatch::line, Tr::tr("Hop"), theme.orange}};
    if (followsChains(recording().traversal()))
        entries.push_back({Swatch::line, Tr::tr("Chain"), theme.purple, 3 * chainWidening});
    scene.legend.insert(scene.legend.begin(), entries.begin(), entries.end());
}

Workings TraversalScenes::workingsAt(const TraversalMoment& moment) const
{
    const Traversal traversal = recording().traversal();
    Workings workings{traversalPseudocode(traversal), traversalLine(recording(), moment)};
    const std::size_t complete =
        moment.iteration + (moment.reached == recording().reachedAfter(moment.iteration));
    workings.data = {Tr::tr("Frontier in each iteration"),
                     complete,
                     {iterationColumn(), frontierColumn(study_, pane_, canvas_->drawing().textbookSized)}};
    if (complete > moment.iteration)
        workings.data.currentRow = moment.iteration;
    return workings;
}

Scene TraversalScenes::quizAt(std::size_t iteration) const
{
    Scene scene = at(iteration, false);
    scene.title = traversalName(recording().traversal());
    return scene;
}

std::optional<Question> TraversalScenes::questionAfter(std::size_t iteration) const
{
    if (iteration >= recording().iterations())
        return std::nullopt;
    Question question{
        .prompt =
            Tr::tr("Which vertices does iteration %1 reach? Find them all.").arg(formatCount(iteration + 1)),
        .wantsAll = true};
    for (const VertexId vertex : study_->graph->vertexIds()) {
        if (const std::size_t place = recording().placeOf(vertex);
            place >= recording().reachedAfter(iteration))
            question.choices.push_back(
                {study_->nameOf(vertex), place < recording().reachedAfter(iteration + 1), vertex});
    }
    return question;
}

} // namespace wayfront
