#include "ui/scene/route_scene.h"
#include "ui/steps/search_narration.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

/// One phase of a search, as it stood after an event.
struct SearchState {
    struct Label {
        Cost cost = unreachable;
        Cost used = 0;
        ArcId by = noArc;
        bool settled = false;
    };

    IdVector<VertexId, Label> labels;
    std::vector<VertexId> queue;
    std::vector<VertexId> settled;
    std::vector<ArcId> pruned;
};

class SearchTrace : public Trace {
public:
    SearchTrace(const OpenPointer& open, Algorithm algorithm, const StepSettings& settings, const Task& task)
        : run_(open, algorithm, settings, task), words_(run_)
    {
    }

    QStringList pseudocode() const override { return words_.pseudocode(); }
    std::size_t size() const override { return run_.events.size(); }
    StepText text(std::size_t step) const override { return words_.text(run_.events[step]); }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const SearchEvent& event = run_.events[step];
        const auto state = std::make_shared<const SearchState>(stateAfter(step));
        StepView shown{canvas.quietScene(), Tr::tr("The queue"), state->queue.size(),
                       queueColumns(state, event.backward)};
        if (const auto row = std::ranges::find(state->queue, event.vertex); row != state->queue.end())
            shown.currentRow = static_cast<std::size_t>(row - state->queue.begin());
        shown.verticesOfRow = [state](std::size_t row) { return std::vector{state->queue[row]}; };

        Scene& scene = shown.scene;
        drawArcs(scene, canvas, *state, event);
        drawVertices(scene, canvas, *state, event);
        scene.title = run_.settings.algorithm->name;
        if (limited()) {
            scene.title += " · " + (event.backward ? Tr::tr("phase 1") : Tr::tr("phase 2"));
            canvas.writeOnEdges(scene, {run_.plan->cost().name, run_.resource().name});
        }
        scene.vertexNote = [this, keep = shared_from_this(), state, backward = event.backward](
                               VertexId vertex) { return noteOn(vertex, state->labels[vertex], backward); };
        return shown;
    }

private:
    using Kind = SearchEvent::Kind;
    using Swatch = LegendEntry::Swatch;

    bool limited() const { return run_.algorithm == Algorithm::revTree; }
    bool guided() const { return run_.algorithm == Algorithm::alt; }

    SearchState stateAfter(std::size_t step) const
    {
        SearchState state{IdVector<VertexId, SearchState::Label>(run_.graph().vertexCount())};
        for (const SearchEvent& event : std::span(run_.events).first(step + 1)) {
            if (event.backward != run_.events[step].backward)
                continue;
            if (event.kind == Kind::pruned)
                state.pruned.push_back(event.arc);
            else if (event.kind <= Kind::improve)
                state.labels[event.vertex] = {event.cost, event.used, event.arc, event.kind == Kind::settle};
        }
        for (const VertexId vertex : state.labels.ids()) {
            if (state.labels[vertex].cost != unreachable)
                (state.labels[vertex].settled ? state.settled : state.queue).push_back(vertex);
        }
        std::ranges::stable_sort(state.queue, {}, [&](VertexId vertex) {
            return std::pair(state.labels[vertex].cost + words_.bound(vertex), words_.bound(vertex));
        });
        return state;
    }

    QString noteOn(VertexId vertex, const SearchState::Label& label, bool backward) const
    {
        if (label.cost == unreachable)
            return limited() && !backward && run_.needs[vertex] != unreachable
                       ? Tr::tr("need %1").arg(words_.resource(run_.needs[vertex]))
                       : QString();
        if (backward)
            return Tr::tr("need %1").arg(words_.resource(label.cost));
        if (limited())
            return words_.cost(label.cost) + " / " + words_.resource(label.used);
        return guided() ? words_.cost(label.cost) + " + " + words_.cost(words_.bound(vertex))
                        : words_.cost(label.cost);
    }

    std::vector<ResultColumn> queueColumns(const std::shared_ptr<const SearchState>& state,
                                           bool backward) const
    {
        const auto amount = [&](const QString& heading, const std::function<Cost(VertexId)>& ticks,
                                bool ofResource) {
            const auto value = [state, ticks](std::size_t row) { return ticks(state->queue[row]); };
            return ResultColumn{heading,
                                [this, keep = shared_from_this(), value, ofResource](std::size_t row) {
                                    return ofResource ? words_.resource(value(row)) : words_.cost(value(row));
                                },
                                [value](std::size_t row) { return static_cast<double>(value(row)); }};
        };
        const auto costOf = [state](VertexId vertex) { return state->labels[vertex].cost; };
        std::vector<ResultColumn> columns{
            {Tr::tr("Vertex"), [this, state](std::size_t row) { return words_.name(state->queue[row]); }, {}},
            amount(backward ? Tr::tr("need") : "d", costOf, backward)};
        if (limited() && !backward) {
            columns.push_back(amount(
                Tr::tr("used"), [state](VertexId vertex) { return state->labels[vertex].used; }, true));
            columns.push_back(
                amount(Tr::tr("need"), [this](VertexId vertex) { return run_.needs[vertex]; }, true));
        } else if (guided()) {
            columns.push_back(amount("h", [this](VertexId vertex) { return words_.bound(vertex); }, false));
            columns.push_back(amount(
                "d + h", [this, costOf](VertexId vertex) { return costOf(vertex) + words_.bound(vertex); },
                false));
            if (!run_.open->network->geographic)
                columns.push_back(
                    {Tr::tr("Landmark"),
                     [this, state](std::size_t row) { return words_.name(words_.winner(state->queue[row])); },
                     {}});
        }
        return columns;
    }

    void drawArcs(Scene& scene, const Canvas& canvas, const SearchState& state,
                  const SearchEvent& event) const
    {
        const Theme& theme = canvas.theme();
        const float thin = canvas.drawing().textbookSized ? 2 : 1.3F;
        const auto mark = [&](std::span<const ArcId> arcs, QRgb colour, float width, const QString& text) {
            canvas.markArcs(scene, run_.graph(), arcs, colour, width);
            if (!text.isEmpty())
                scene.legend.push_back({Swatch::line, text, colour, width * 1.3F});
        };
        const auto arcsInto = [&state](const std::vector<VertexId>& vertices) {
            std::vector<ArcId> arcs;
            for (const VertexId vertex : vertices) {
                if (state.labels[vertex].by != noArc)
                    arcs.push_back(state.labels[vertex].by);
            }
            return arcs;
        };
        if (limited())
            mark(state.pruned, theme.red, thin * 0.6F, Tr::tr("Pruned"));
        mark(arcsInto(state.settled), theme.blue, thin,
             canvas.drawing().textbookSized ? QString() : Tr::tr("Settled"));
        mark(arcsInto(state.queue), theme.orange, thin, {});
        if (event.kind != Kind::finish) {
            const bool tried = event.kind > Kind::settle;
            mark(std::span(&event.arc, tried ? 1 : 0), event.kind == Kind::pruned ? theme.red : theme.purple,
                 3.6F, {});
            scene.legend.push_back({Swatch::line, Tr::tr("Being tried"), theme.purple, 4.5F});
            return;
        }
        if (run_.optimum.found() && run_.optimum.cost < run_.route.cost)
            mark(run_.optimum.arcs, theme.green, 5.6F, Tr::tr("The best"));
        mark(run_.route.arcs, theme.purple, 3.2F, Tr::tr("The route"));
    }

    void drawVertices(Scene& scene, const Canvas& canvas, const SearchState& state,
                      const SearchEvent& event) const
    {
        const Theme& theme = canvas.theme();
        const Drawing& drawing = canvas.drawing();
        canvas.addVertices(scene);
        if (drawing.textbookSized)
            markAlways(scene, canvas, state.settled,
                       {Swatch::dot, Tr::tr("Settled"), theme.blue, 1, theme.ink});
        markAlways(scene, canvas, state.queue,
                   {Swatch::dot, Tr::tr("In the queue"), theme.orange, 1, theme.ink}, 4);
        const VertexId current = event.kind == Kind::settle ? event.vertex
                                 : event.arc != noArc       ? run_.originOf(event)
                                                            : noVertex;
        markAlways(scene, canvas, current == noVertex ? std::vector<VertexId>() : std::vector{current},
                   {Swatch::dot, Tr::tr("u, just settled"), theme.blue, 2.8F, theme.purple}, 9);

        scene.markers.push_back(
            {Marker::Shape::pin, drawing.vertices[run_.settings.from], theme.ink, Tr::tr("S", "source"), 0});
        scene.markers.push_back(
            {Marker::Shape::pin, drawing.vertices[run_.settings.to], theme.ink, Tr::tr("T", "target"), 1});
        if (!guided())
            return;
        std::vector<VertexId> landmarks = run_.plan->landmarks()->vertices();
        std::erase(landmarks, noVertex);
        addLandmarks(scene, landmarks);
        if (event.kind != Kind::finish && words_.bound(event.vertex) > 0)
            scene.markers.push_back(
                {Marker::Shape::badge, drawing.vertices[words_.winner(event.vertex)], theme.green, "h"});
        scene.legend.push_back(
            {.swatch = Swatch::sign, .text = Tr::tr("Gives the bound"), .colour = theme.green, .glyph = "h"});
    }

    SearchRecording run_;
    SearchNarration words_;
};

auto searchBy(Algorithm algorithm)
{
    return [algorithm](const OpenPointer& open, const StepSettings& settings, const Task& task) {
        return std::make_shared<SearchTrace>(open, algorithm, settings, task);
    };
}

} // namespace

StepAlgorithm dijkstraSteps()
{
    return {.keyword = "dijkstra",
            .name = Tr::tr("Dijkstra"),
            .about =
                [](const Network&) {
                    return Tr::tr("It settles vertices from the nearest outwards. Beside each is d, the "
                                  "shortest way to it so far.");
                },
            .takes = {.from = true, .to = true},
            .record = searchBy(Algorithm::dijkstra)};
}

StepAlgorithm altSteps()
{
    return {.keyword = "alt",
            .name = Tr::tr("ALT"),
            .about =
                [](const Network&) {
                    return Tr::tr("Dijkstra's algorithm, led by h: a lower bound on what is left, from "
                                  "distances to a few landmarks. Beside each vertex is d + h.");
                },
            .takes = {.from = true, .to = true, .landmarks = true},
            .record = searchBy(Algorithm::alt)};
}

StepAlgorithm revTreeSteps()
{
    return {.keyword = "revtree",
            .name = Tr::tr("RevTree"),
            .about =
                [](const Network& network) {
                    //: %1 is the name of the cost, and %2 that of the resource.
                    return Tr::tr("The cheapest route within a limit. Edges and vertices show %1 / %2.")
                        .arg(attributeWord(network, network.costAttribute),
                             attributeWord(network, defaultResource(network, network.costAttribute)));
                },
            .takes = {.from = true, .to = true, .limit = true},
            .record = searchBy(Algorithm::revTree)};
}

} // namespace wayfront
