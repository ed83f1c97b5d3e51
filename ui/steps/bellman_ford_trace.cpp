#include "core/textbook/negative_weights.h"
#include "ui/steps/label_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class BellmanFordTrace : public LabelTrace {
public:
    BellmanFordTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : LabelTrace(open, settings, Costs::any),
          run_([this](auto& state,
                      const auto& tell) { runBellmanFord(graph(), costs(), source(), state, tell); },
               task,
               [this](const Event& event) {
                   return byArc() || (event.arc == noArc && event.kind != Kind::take);
               })
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("every d ← ∞; d(s) ← 0"),
                Tr::tr("for up to n passes"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("if d(u) + w(u, v) < d(v)"),
                "   " + Tr::tr("d(v) ← d(u) + w(u, v); parent(v) ← u"),
                ' ' + Tr::tr("if nothing changed, stop"),
                Tr::tr("if pass n changed a d: a negative cycle")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        const QString pass = formatCount(event.part);
        if (event.kind == Kind::start)
            return {0, Tr::tr("Every distance is ∞ but that of the source, %1.").arg(name(source()))};
        if (event.kind == Kind::take)
            return {1,
                    (event.part < graph().vertexCount()
                         ? Tr::tr("Pass %1 tries every arc.")
                         : Tr::tr("Pass %1 is the check: without a negative cycle, it can change nothing."))
                        .arg(pass)};
        if (event.kind == Kind::leave)
            return {5, (event.value == 0
                            ? Tr::tr("Pass %1 changed nothing, so no later pass could.")
                            : Tr::tr("Pass %1 lowered a distance %n time(s).", nullptr, event.value))
                           .arg(pass)};
        if (event.kind == Kind::skip)
            return {3, Tr::tr("%1 offers nothing yet, as d(%2) is still ∞.")
                           .arg(arcName(event.arc), name(event.from))};
        if (event.kind != Kind::end)
            return {event.kind == Kind::improve ? 4 : 3,
                    offerSentence(event, arcName(event.arc), costs()[event.arc])};
        const std::vector<ArcId>& cycle = run_.last().negativeCycle;
        if (cycle.empty())
            return {5, Tr::tr("The distances are final, and the source reaches no negative cycle.")};
        if (cycle.size() == 2 && graph().arc(cycle[0]).road == graph().arc(cycle[1]).road)
            return {
                6,
                Tr::tr("The two-way edge %1 is negative, so going to and fro along it is a negative cycle.")
                    .arg(edgeName(cycle[0]))};
        return {6, Tr::tr("The cycle %1 costs %2, so what it leads to has no shortest route.")
                       .arg(walkName(cycle), amount(metric().total(cycle)))};
    }

    QJsonObject result() const override
    {
        const textbook::BellmanFord& state = run_.last();
        const auto known = [&](VertexId v) {
            return state.distance[v] != unreachable && !state.unbounded[v];
        };
        return {{"distance", jsonByVertex([&](VertexId v) {
                     return known(v) ? jsonCost(metric(), state.distance[v]) : QJsonValue();
                 })},
                {"parent", jsonByVertex([&](VertexId v) {
                     return known(v) ? parentJson(state.parent, v) : QJsonValue();
                 })},
                {"negative_cycle", cycleJson(state.negativeCycle)}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::improve || event.kind == Kind::refuse)
            return askAboutOffer(event, "d");
        if (event.kind != Kind::end)
            return std::nullopt;
        return optionQuestion(Tr::tr("Does the source reach a negative cycle?"),
                              {Tr::tr("Yes"), Tr::tr("No")}, run_.last().negativeCycle.empty() ? 1 : 0);
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        std::vector<VertexId> reached;
        std::vector<VertexId> changed;
        for (const VertexId v : graph().vertexIds()) {
            if (state->distance[v] != unreachable)
                (event.part > 0 && state->changedIn[v] == event.part ? changed : reached).push_back(v);
        }
        StepPicture picture(canvas, graph(),
                            joined({Tr::tr("Bellman-Ford"),
                                    event.part == 0 ? QString() : Tr::tr("pass %1").arg(event.part)}));
        picture.arcs(arcsInto(state->parent, reached), Role::done);
        picture.arcs(arcsInto(state->parent, changed), Role::waiting);
        if (state->negativeCycle.empty())
            picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        else
            picture.arcs(state->negativeCycle, Role::answer, Tr::tr("Negative cycle"));
        picture.vertices(reached, Role::done, Tr::tr("Reached"));
        picture.vertices(changed, Role::waiting, Tr::tr("Lowered in this pass"));
        picture.pins(source());
        picture.scene.vertexNote = [this, state](VertexId v) {
            return state->unbounded[v] ? QStringLiteral("−∞") : amount(state->distance[v]);
        };

        const std::size_t passes = passColumns();
        StepData data =
            vertexTable(passes > 0 ? Tr::tr("d after each pass") : Tr::tr("Distances"), event.vertex);
        for (std::size_t pass = 1; pass <= passes; ++pass)
            data.columns.push_back(passColumn(pass, step));
        if (passes == 0)
            data.columns.push_back(vertexColumn("d", picture.scene.vertexNote));
        data.columns.push_back(vertexColumn(
            Tr::tr("Parent"), [this, state](VertexId v) { return parentName(state->parent, v); }));
        return {picture.scene, data};
    }

private:
    /// Otherwise a step is a whole pass.
    bool byArc() const { return graph().arcCount() <= 300; }

    /// None if there is no room for a column for each pass.
    std::size_t passColumns() const
    {
        const std::size_t passes = run_[size() - 2].part;
        return byArc() && passes <= 6 && !network().geographic ? passes : 0;
    }

    /// The pass that is under way shows the distances so far, and a later one nothing.
    ResultColumn passColumn(std::size_t pass, std::size_t step) const
    {
        IdVector<VertexId, Cost> distances(graph().vertexCount(), unreachable);
        distances[source()] = 0;
        bool begun = false;
        for (std::size_t earlier = 0; earlier <= step && run_[earlier].part <= pass; ++earlier) {
            begun = begun || run_[earlier].part == pass;
            if (run_[earlier].kind == Kind::improve)
                distances[run_[earlier].vertex] = run_[earlier].value;
        }
        return vertexColumn(
            pass == 1 ? Tr::tr("Pass 1") : formatCount(pass),
            [this, distances, begun](VertexId v) { return begun ? amount(distances[v]) : QString(); });
    }

    Recording<textbook::BellmanFord> run_;
};

} // namespace

StepAlgorithm bellmanFordSteps()
{
    return {.keyword = "bellman-ford",
            .name = Tr::tr("Bellman-Ford"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "It tries every arc, pass after pass, and so copes with negative weights and "
                        "finds negative cycles. Beside each vertex is d, the shortest way to it so far.");
                },
            .takes = {.from = true},
            .practice = Practice::negativeArcs,
            .practiceVertices = 6,
            .record = recordAs<BellmanFordTrace>};
}

} // namespace wayfront
