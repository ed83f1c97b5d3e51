#include "core/textbook/breadth_first.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class BfsTrace : public TextbookTrace {
public:
    BfsTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : TextbookTrace(open, settings, Costs::none),
          run_([this](auto& state,
                      const auto& tell) { searchBreadthFirst(graph(), source(), target(), state, tell); },
               task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("every d ← ∞; d(s) ← 0; queue s"),
                Tr::tr("while the queue is not empty"),
                ' ' + (target() == noVertex ? Tr::tr("take u from its front")
                                            : Tr::tr("take u from its front; stop if u = t")),
                ' ' + Tr::tr("for each neighbour v of u"),
                "  " + Tr::tr("if d(v) = ∞"),
                "   " + Tr::tr("d(v) ← d(u) + 1; parent(v) ← u"),
                "   " + Tr::tr("put v at the back of the queue")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::start)
            return {0, Tr::tr("Every distance is ∞ but that of the source, %1, which joins the queue.")
                           .arg(name(source()))};
        if (event.kind == Kind::take)
            return {2, Tr::tr("%1 has waited longest, and leaves the queue. Its distance is %2.")
                           .arg(name(event.vertex), amount(event.value))};
        if (event.kind == Kind::improve)
            return {5, Tr::tr("%1 is new. It gets the distance %2 and the parent %3, and joins the queue.")
                           .arg(name(event.vertex), amount(event.value), name(event.from))};
        if (event.kind == Kind::refuse)
            return {4, Tr::tr("%1 changes nothing: %2 has its distance of %3 already.")
                           .arg(arcName(event.arc), name(event.vertex), amount(event.value))};
        if (found())
            return {2, Tr::tr("The target is reached. No route to it has fewer than %n edge(s).", nullptr,
                              run_.last().distance[target()])};
        if (target() != noVertex)
            return {1, Tr::tr("The queue is empty: there is no route from %1 to %2.")
                           .arg(name(source()), name(target()))};
        return {1, Tr::tr("The queue is empty. The search reached %1 of %n (vertex|vertices), each by the "
                          "fewest edges.",
                          nullptr, graph().vertexCount())
                       .arg(formatCount(run_.last().queue.all.size()))};
    }

    QJsonObject result() const override
    {
        const textbook::BreadthFirst& state = run_.last();
        QJsonObject json = target() == noVertex ? QJsonObject()
                           : found() ? routeJson(state.distance[target()], verticesAlong(source(), route()))
                                     : routeJson(0, {});
        json["distance"] = jsonByVertex([&](VertexId v) {
            return state.distance[v] == unreachable ? QJsonValue() : jsonCost(metric(), state.distance[v]);
        });
        json["parent"] = jsonByVertex([&](VertexId v) { return parentJson(state.parent, v); });
        return json;
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::take)
            return vertexQuestion(network(), Tr::tr("Which vertex leaves the queue next?"),
                                  {&event.vertex, 1});
        if (event.arc == noArc)
            return std::nullopt;
        const Cost own = run_.last().distance[event.from];
        return askAmount(Tr::tr("The next arc is %1. What is %2(%3) after it?")
                             .arg(arcName(event.arc), "d", name(event.vertex)),
                         event.value, {own, own + 1, own + 2, unreachable});
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        StepPicture picture(canvas, graph(), Tr::tr("Breadth-first search"));
        picture.arcs(arcsInto(state->parent, state->queue.done()), Role::done);
        picture.arcs(arcsInto(state->parent, state->queue.waiting()), Role::waiting);
        if (event.kind == Kind::end && found())
            picture.arcs(route(), Role::answer, Tr::tr("The route"));
        else
            picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        picture.vertices(state->queue.done(), Role::done, Tr::tr("Visited"));
        picture.vertices(state->queue.waiting(), Role::waiting, Tr::tr("In the queue"));
        picture.current(event.kind == Kind::take ? event.vertex : event.from, "u");
        picture.pins(source(), target());
        picture.strip(Tr::tr("Queue"), state->queue.waiting());
        picture.strip(Tr::tr("Order"), state->queue.done(), true);
        picture.scene.edgeText = nullptr;
        picture.scene.vertexNote = [this, state](VertexId v) { return amount(state->distance[v]); };

        StepData data = vertexTable(Tr::tr("Distances, in edges"), event.vertex);
        data.columns.push_back(vertexColumn("d", picture.scene.vertexNote));
        data.columns.push_back(vertexColumn(
            Tr::tr("Parent"), [this, state](VertexId v) { return parentName(state->parent, v); }));
        return {picture.scene, data};
    }

private:
    bool found() const { return target() != noVertex && run_.last().distance[target()] != unreachable; }
    std::vector<ArcId> route() const
    {
        return textbook::pathByParents(graph(), run_.last().parent, target());
    }

    Recording<textbook::BreadthFirst> run_;
};

} // namespace

StepAlgorithm bfsSteps()
{
    return {.keyword = "bfs",
            .name = Tr::tr("Breadth-first search"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "BFS visits the nearest vertices first, counting edges and ignoring weights. "
                        "Beside each vertex is d, its distance.");
                },
            .takes = {.from = true, .to = StepAlgorithm::Target::optional},
            .record = recordAs<BfsTrace>};
}

} // namespace wayfront
