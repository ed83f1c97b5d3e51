#include "core/textbook/breadth_first.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class TopologicalTrace : public TextbookTrace {
public:
    TopologicalTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : TextbookTrace(open, settings, Costs::none),
          run_([this](auto& state, const auto& tell) { sortTopologically(graph(), state, tell); }, task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("in(v) ← the arcs into v; queue each v with 0"),
                Tr::tr("while the queue is not empty"),
                ' ' + Tr::tr("move u from its front to the order"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("in(v) ← in(v) − 1"),
                "  " + Tr::tr("if in(v) = 0, queue v"),
                Tr::tr("if a vertex is left, there is a cycle")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        const textbook::TopologicalSort& last = run_.last();
        if (event.kind == Kind::start && event.value == 0)
            return {0, Tr::tr("Every vertex has an arc into it, so none can come first.")};
        if (event.kind == Kind::start)
            return {0,
                    Tr::tr("Those with no arc into them wait for nothing, and join the queue: %1.")
                        .arg(listOf(network(),
                                    std::span(last.queue.all).first(static_cast<std::size_t>(event.value))))};
        if (event.kind == Kind::take)
            return {2, Tr::tr("%1 leaves the queue, and is number %2 in the order.")
                           .arg(name(event.vertex), formatCount(event.value))};
        if (event.kind == Kind::refuse)
            return {4, Tr::tr("%1 is counted off, but %2 still waits for %n arc(s).", nullptr, event.value)
                           .arg(arcName(event.arc), name(event.vertex))};
        if (event.kind == Kind::improve)
            return {5, Tr::tr("%1 was the last arc into %2, which joins the queue.")
                           .arg(arcName(event.arc), name(event.vertex))};
        if (last.cycle.empty())
            return {6, Tr::tr("No vertex is left. In this order every arc points forwards: %1.")
                           .arg(listOf(network(), last.queue.all))};
        if (last.cycle.size() == 2 && graph().arc(last.cycle[0]).road == graph().arc(last.cycle[1]).road)
            return {6, Tr::tr("There is no order, as the two-way edge %1 is a cycle. Only a directed graph "
                              "can be sorted.")
                           .arg(edgeName(last.cycle[0]))};
        return {6, Tr::tr("There is no order, because of the cycle %1.").arg(walkName(last.cycle))};
    }

    QJsonObject result() const override
    {
        if (run_.last().cycle.empty())
            return {{"order", labelsJson(network(), run_.last().queue.all)}};
        return {{"cycle", cycleJson(run_.last().cycle)}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::take)
            return vertexQuestion(network(), Tr::tr("Which vertex comes next in the order?"),
                                  {&event.vertex, 1});
        if (event.kind == Kind::end)
            return std::nullopt;
        return optionQuestion(Tr::tr("The next arc is %1. Does %2 then join the queue?")
                                  .arg(arcName(event.arc), name(event.vertex)),
                              {Tr::tr("Yes"), Tr::tr("No")}, event.kind == Kind::improve ? 0 : 1);
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const VertexId current = event.kind == Kind::take ? event.vertex : event.from;
        std::vector<ArcId> counted;
        const auto places = std::make_shared<IdVector<VertexId, std::size_t>>(graph().vertexCount());
        for (std::size_t place = 0; const VertexId u : state->queue.done()) {
            (*places)[u] = ++place;
            for (const Link link : graph().outgoing()[u]) {
                if (u != current || (event.arc != noArc && link.arc <= event.arc))
                    counted.push_back(link.arc);
            }
        }
        StepPicture picture(canvas, graph(), Tr::tr("Topological sort"));
        picture.arcs(counted, Role::done, Tr::tr("Counted off"));
        if (state->cycle.empty())
            picture.arcs({event.arc}, Role::current);
        else
            picture.arcs(state->cycle, Role::answer, Tr::tr("A cycle"));
        picture.vertices(state->queue.done(), Role::done, Tr::tr("In the order"));
        picture.vertices(state->queue.waiting(), Role::waiting, Tr::tr("In the queue"));
        picture.current(current, "u");
        picture.strip(Tr::tr("Queue"), state->queue.waiting());
        picture.strip(Tr::tr("Order"), state->queue.done(), true);
        picture.scene.edgeText = nullptr;
        picture.scene.vertexNote = [state, places](VertexId v) {
            return (*places)[v] > 0 ? QString() : formatCount(state->inDegree[v]);
        };

        StepData data = vertexTable(Tr::tr("Arcs into each vertex"), event.vertex);
        data.columns.push_back(vertexColumn(
            Tr::tr("At first"), [this](VertexId v) { return formatCount(graph().incoming()[v].size()); }));
        data.columns.push_back(
            vertexColumn(Tr::tr("Now"), [state](VertexId v) { return formatCount(state->inDegree[v]); }));
        data.columns.push_back(vertexColumn(Tr::tr("Place"), [places](VertexId v) {
            return (*places)[v] > 0 ? formatCount((*places)[v]) : QString();
        }));
        return {picture.scene, data};
    }

private:
    Recording<textbook::TopologicalSort> run_;
};

} // namespace

StepAlgorithm topologicalSteps()
{
    return {.keyword = "topological",
            .name = Tr::tr("Topological sort"),
            .about =
                [](const Network&) {
                    return Tr::tr("Kahn's algorithm orders the vertices so that every arc points forwards. "
                                  "Beside each vertex is the number of arcs that it still waits for.");
                },
            .practice = Practice::acyclicArcs,
            .record = recordAs<TopologicalTrace>};
}

} // namespace wayfront
