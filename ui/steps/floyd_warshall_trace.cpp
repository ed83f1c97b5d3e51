#include "core/textbook/negative_weights.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr std::size_t mostInFloydWarshall = 500;

class FloydWarshallTrace : public TextbookTrace {
public:
    FloydWarshallTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : TextbookTrace(open, settings, Costs::any), network_(open->network),
          run_([this](auto& state, const auto& tell) { runFloydWarshall(graph(), costs(), state, tell); },
               task,
               [this](const Event& event) {
                   const bool inRound = event.kind == Kind::take || event.kind == Kind::improve;
                   return byPair() ? event.kind != Kind::leave : !inRound;
               })
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("d(i, j) ← w(i, j) or ∞; d(i, i) ← 0"),
                Tr::tr("for each vertex k"),
                ' ' + Tr::tr("for each i, j with d(i, k) + d(k, j) < d(i, j)"),
                "  " + Tr::tr("d(i, j) ← d(i, k) + d(k, j)"),
                "  " + Tr::tr("if i = j, stop: a negative cycle"),
                Tr::tr("d holds every distance")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::start)
            return {0, Tr::tr("At first the matrix knows only the arcs themselves.")};
        if (event.kind == Kind::take)
            return {1, (run_[step + 1].kind == Kind::improve
                            ? Tr::tr("Routes may now pass through %1 too.")
                            : Tr::tr("Routes may now pass through %1 too, but no pair gains by it."))
                           .arg(name(event.vertex))};
        if (event.kind == Kind::leave)
            return {2, Tr::tr("Routes may now pass through %1 too, which shortens %n distance(s).", nullptr,
                              event.value)
                           .arg(name(event.vertex))};
        if (event.kind == Kind::improve)
            return {3, Tr::tr("From %1 to %2, the way through %3 costs %4, which beats %5.")
                           .arg(name(event.from), name(event.vertex), name(toId<VertexId>(event.part)),
                                amount(event.value), amount(event.before))};
        const std::vector<ArcId>& cycle = run_.last().negativeCycle;
        if (cycle.empty())
            return {5, Tr::tr("Routes may pass through every vertex, so the matrix holds every distance.")};
        return {4,
                Tr::tr("The cycle %1 costs %2, so there are no shortest routes, and the matrix is not final.")
                    .arg(walkName(cycle), amount(metric().total(cycle)))};
    }

    QJsonObject result() const override
    {
        const textbook::FloydWarshall& state = run_.last();
        const auto row = [&](VertexId from) -> QJsonValue {
            return jsonByVertex([&](VertexId to) {
                return state.distance[from][to] == unreachable ? QJsonValue()
                                                               : jsonCost(metric(), state.distance[from][to]);
            });
        };
        return {{"distance", state.negativeCycle.empty() ? jsonByVertex(row) : QJsonObject()},
                {"negative_cycle", cycleJson(state.negativeCycle)}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind != Kind::improve)
            return std::nullopt;
        const auto k = toId<VertexId>(event.part);
        const auto before = run_.stateAfter(step - 1);
        return askAmount(Tr::tr("What is d(%1, %2), now that routes may pass through %3?")
                             .arg(name(event.from), name(event.vertex), name(k)),
                         event.value,
                         {event.before, before->distance[event.from][k], before->distance[k][event.vertex]});
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const bool inRound = event.kind != Kind::start && event.kind != Kind::end;
        const VertexId k = inRound ? toId<VertexId>(event.part) : noVertex;
        const bool pair = event.kind == Kind::improve;
        std::vector<VertexId> allowed;
        for (const VertexId v : IdRange<VertexId>(inRound ? event.part + 1
                                                  : event.kind == Kind::end && state->negativeCycle.empty()
                                                      ? graph().vertexCount()
                                                      : 0))
            allowed.push_back(v);
        StepPicture picture(canvas, graph(), Tr::tr("Floyd-Warshall"));
        if (pair)
            picture.arcs(state->path(graph(), event.from, k), Role::answer);
        if (state->negativeCycle.empty())
            picture.arcs(pair ? state->path(graph(), k, event.vertex) : std::vector<ArcId>(), Role::answer,
                         Tr::tr("The new way"));
        else
            picture.arcs(state->negativeCycle, Role::answer, Tr::tr("Negative cycle"));
        picture.vertices(allowed, Role::done, Tr::tr("May be passed"));
        picture.vertices(std::array{event.from, pair ? event.vertex : noVertex}, Role::waiting,
                         Tr::tr("i and j"));
        picture.current(k, "k");

        const Theme& theme = canvas.theme();
        StepData data{.heading = Tr::tr("Distances, from row to column"),
                      .matrix = vertexMatrix(network_, theme)};
        data.matrix.text = [this, state](Cell cell) {
            return amount(state->distance[toId<VertexId>(cell.row)][toId<VertexId>(cell.column)]);
        };
        data.matrix.colour = [event, k, pair, &theme](Cell cell) {
            const auto row = toId<VertexId>(cell.row);
            const auto column = toId<VertexId>(cell.column);
            if (pair && row == event.from && column == event.vertex)
                return theme.orange;
            if (pair && ((row == event.from && column == k) || (row == k && column == event.vertex)))
                return theme.blue;
            return row == k || column == k ? mix(theme.paper, theme.blue, 0.25)
                                           : mix(theme.paper, theme.quiet, 0.3);
        };
        return {picture.scene, data};
    }

private:
    /// Otherwise a step is a whole round.
    bool byPair() const { return graph().vertexCount() <= 15; }

    std::shared_ptr<const Network> network_;
    Recording<textbook::FloydWarshall> run_;
};

} // namespace

StepAlgorithm floydWarshallSteps()
{
    return {.keyword = "floyd-warshall",
            .name = Tr::tr("Floyd-Warshall"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "The distances between all pairs, negative weights included. Each round lets "
                        "routes pass through one more vertex.");
                },
            .practice = Practice::weightedArcs,
            .practiceVertices = 5,
            .record =
                [](const OpenPointer& open, const StepSettings& settings, const Task& task) {
                    checkVertexCount(*open->network, mostInFloydWarshall);
                    return recordAs<FloydWarshallTrace>(open, settings, task);
                }};
}

} // namespace wayfront
