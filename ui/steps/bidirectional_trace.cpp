#include "ui/steps/label_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class BidirectionalTrace : public LabelTrace {
public:
    BidirectionalTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : LabelTrace(open, settings, Costs::nonNegative),
          run_(
              [this](auto& state, const auto& tell) {
                  searchBothWays(graph().outgoing(), graph().incoming(), costs(), source(), target(),
                                 textbook::StopRule::sumOfKeys, state, tell);
              },
              task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("every d, best ← ∞; queue s and t at 0"),
                Tr::tr("while the two least d add up to < best"),
                ' ' + Tr::tr("change sides; settle its nearest u"),
                ' ' + Tr::tr("for each arc between u and a v"),
                "  " + Tr::tr("if d(u) + w < d(v) on this side"),
                "   " + Tr::tr("d(v) ← d(u) + w; queue v"),
                "   " + Tr::tr("best ← min(best, both d of v)")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::start)
            return {0, Tr::tr("One search starts at %1. Another starts at %2, and runs against the arcs.")
                           .arg(name(source()), name(target()))};
        if (event.kind == Kind::take)
            return {2, (event.part == 0 ? Tr::tr("From the source, %1 is settled at %2.")
                                        : Tr::tr("From the target, %1 is settled at %2."))
                           .arg(name(event.vertex), amount(event.value))};
        if (event.kind == Kind::find)
            return {
                6,
                (event.before == unreachable
                     ? Tr::tr("The searches meet at %1, in a route of %2. A shorter one may still turn up.")
                     : Tr::tr("The searches meet again at %1, in a shorter route of %2."))
                    .arg(name(event.vertex), amount(event.value))};
        if (event.kind != Kind::end)
            return {event.kind == Kind::improve ? 5 : 4,
                    offerSentence(event, arcName(event.arc), costs()[event.arc])};
        const auto& [forward, backward] = run_.last().sides;
        const QString outcome = routeSentence(run_.last().best, settledByEither(run_.last()));
        if (forward.queue.empty() || backward.queue.empty())
            return {1, outcome};
        return {
            1,
            Tr::tr("Any other route costs at least %1.").arg(sum(forward.leastKey(), backward.leastKey())) +
                ' ' + outcome};
    }

    QJsonObject result() const override
    {
        const textbook::TwoSearches& last = run_.last();
        return last.meeting == noVertex ? routeJson(0, {})
                                        : routeJson(last.best, verticesAlong(source(), last.path(graph())));
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::take)
            return askForNext(event.part == 0 ? Tr::tr("Which vertex is settled next from the source?")
                                              : Tr::tr("Which vertex is settled next from the target?"),
                              run_.stateAfter(step - 1)->sides[event.part]);
        if (event.kind != Kind::find)
            return std::nullopt;
        const auto before = run_.stateAfter(step - 1);
        return askAmount(
            Tr::tr("Both searches have reached %1. What is the best route so far?").arg(name(event.vertex)),
            event.value,
            {event.before, before->sides[0].value[event.vertex], before->sides[1].value[event.vertex]});
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const auto& [forward, backward] = state->sides;
        std::vector<VertexId> queued = queueOf(forward);
        std::ranges::copy(queueOf(backward), std::back_inserter(queued));
        std::erase_if(queued,
                      [&](VertexId v) { return state->sides[0].settled[v] || state->sides[1].settled[v]; });
        StepPicture picture(canvas, graph(), Tr::tr("Bidirectional search"));
        for (const textbook::Labels& side : state->sides)
            picture.arcs(arcsInto(side.parent, queueOf(side)), Role::waiting);
        picture.arcs(arcsInto(forward.parent, forward.settlingOrder), Role::done);
        picture.arcs(arcsInto(backward.parent, backward.settlingOrder), Role::doneToo);
        if (event.kind == Kind::end || event.kind == Kind::find)
            picture.arcs(state->path(graph()), Role::answer, Tr::tr("The route"));
        else
            picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        picture.vertices(forward.settlingOrder, Role::done, Tr::tr("From S"));
        picture.vertices(backward.settlingOrder, Role::doneToo, Tr::tr("From T"));
        picture.vertices(queued, Role::waiting, Tr::tr("In a queue"));
        picture.current(event.kind == Kind::take ? event.vertex
                        : event.arc == noArc     ? noVertex
                                                 : event.from,
                        "u");
        picture.pins(source(), target());
        addQueue(picture, Tr::tr("From S"), forward);
        addQueue(picture, Tr::tr("From T"), backward);
        picture.scene.vertexNote = [this, state](VertexId v) {
            const Cost from = state->sides[0].value[v];
            const Cost to = state->sides[1].value[v];
            return std::min(from, to) == unreachable ? QString() : amount(from) + '/' + amount(to);
        };

        StepData data =
            vertexTable(Tr::tr("The best route so far: %1").arg(amount(state->best)), event.vertex);
        addBothDistances(data, state);
        return {picture.scene, data};
    }

private:
    Recording<textbook::TwoSearches> run_;
};

} // namespace

StepAlgorithm bidirectionalSteps()
{
    return {.keyword = "bidirectional",
            .name = Tr::tr("Bidirectional search"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "Dijkstra's algorithm from both ends in turn. Beside each vertex is its distance "
                        "from the source, and then that to the target.");
                },
            .takes = {.from = true, .to = StepAlgorithm::Target::required},
            .practice = Practice::weightedEdges,
            .record = recordAs<BidirectionalTrace>};
}

} // namespace wayfront
