#include "core/textbook/spanning_trees.h"
#include "ui/steps/label_trace.h"
#include "ui/text/format.h"

#include <map>

namespace wayfront {
namespace {

/// What Prim's and Kruskal's algorithms share.
class SpanningTreeTrace : public LabelTrace {
protected:
    SpanningTreeTrace(const OpenPointer& open, const StepSettings& settings)
        : LabelTrace(open, settings, Costs::ofEdges)
    {
    }

    /// In the order that its edges were chosen.
    virtual std::vector<ArcId> tree() const = 0;

    QJsonObject result() const override
    {
        return {{"weight", jsonCost(metric(), metric().total(tree()))}, {"edges", pairsJson(tree())}};
    }

    QString verdict(std::size_t spanned) const
    {
        const std::size_t edges = tree().size();
        const QString weight = amount(metric().total(tree()));
        if (spanned < graph().vertexCount())
            return Tr::tr("The tree weighs %1. It spans only the %n (vertex|vertices) that can be reached.",
                          nullptr, spanned)
                .arg(weight);
        if (edges + 1 < spanned)
            return Tr::tr("The graph is in %n part(s), so the result is a forest. It weighs %1.", nullptr,
                          spanned - edges)
                .arg(weight);
        return Tr::tr("The minimum spanning tree has %n edge(s), and weighs %1.", nullptr, edges).arg(weight);
    }

    QString titled(const QString& title) const
    {
        return joined({title, network().directed() ? Tr::tr("directions are ignored") : QString()});
    }
};

class PrimTrace : public SpanningTreeTrace {
public:
    PrimTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : SpanningTreeTrace(open, settings),
          run_(
              [this, all = settings.everyVertex](auto& state, const auto& tell) {
                  growPrimTree(graph(), costs(), source(), all, state, tell);
              },
              task, [](const Event& event) { return event.kind != Kind::skip; })
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("every key ← ∞; key(s) ← 0; queue s"),
                Tr::tr("while the queue is not empty"),
                ' ' + Tr::tr("add the u with the least key to the tree"),
                ' ' + Tr::tr("for each edge to a v outside the tree"),
                "  " + Tr::tr("if w(u, v) < key(v)"),
                "   " + Tr::tr("key(v) ← w(u, v)"),
                "   " + Tr::tr("parent(v) ← u; queue v")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::end)
            return {1, verdict(run_.last().settlingOrder.size())};
        const QString vertex = name(event.vertex);
        if (event.kind == Kind::start)
            return {0, (step == 0 ? Tr::tr("Every key is ∞ but that of %1, where the tree begins.")
                                  : Tr::tr("No edge leaves the tree, so another begins at %1."))
                           .arg(vertex)};
        if (event.arc == noArc)
            return {2, Tr::tr("%1 is the root of the tree.").arg(vertex)};
        const QString edge = edgeName(event.arc);
        if (event.kind == Kind::take)
            return {2, Tr::tr("%1, of weight %2, is the lightest edge that leaves the tree, so %3 joins it.")
                           .arg(edge, amount(event.value), vertex)};
        if (event.kind == Kind::refuse)
            return {4, Tr::tr("%1 weighs %2, which is no less than the key of %3, %4.")
                           .arg(edge, amount(event.value), vertex, amount(event.before))};
        return {5, Tr::tr("%1 weighs %2, so the key of %3 falls from %4 to that.")
                       .arg(edge, amount(event.value), vertex, amount(event.before))};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.arc == noArc)
            return std::nullopt;
        if (event.kind == Kind::take)
            return askForNext(Tr::tr("Which vertex joins the tree next?"), *run_.stateAfter(step - 1));
        // Adding the keys up, as Dijkstra's algorithm does, is the likely mistake.
        return askAmount(Tr::tr("The next edge is %1. What is key(%2) after it?")
                             .arg(edgeName(event.arc), name(event.vertex)),
                         std::min(event.value, event.before),
                         {event.value, event.before, run_.last().value[event.from] + event.value});
    }

protected:
    std::vector<ArcId> tree() const override
    {
        return arcsInto(run_.last().parent, run_.last().settlingOrder);
    }

    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const std::vector<VertexId> queue = queueOf(*state);
        const std::vector<ArcId> grown = arcsInto(state->parent, state->settlingOrder);
        StepPicture picture(canvas, graph(), titled(Tr::tr("Prim")));
        picture.arcs(grown, Role::done);
        picture.arcs(arcsInto(state->parent, queue), Role::waiting);
        picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        picture.vertices(state->settlingOrder, Role::done, Tr::tr("In the tree"));
        picture.vertices(queue, Role::waiting, Tr::tr("In the queue"));
        picture.current(event.kind == Kind::take ? event.vertex : event.from, "u");
        picture.pins(source());
        addQueue(picture, Tr::tr("Queue"), *state);
        picture.strip(Tr::tr("Order"), state->settlingOrder, true);
        const auto key = [this, state](VertexId v) { return amount(state->value[v]); };
        picture.scene.vertexNote = [state, key](VertexId v) {
            return state->settled[v] ? QString() : key(v);
        };

        StepData data =
            vertexTable(Tr::tr("Weight so far: %1").arg(amount(metric().total(grown))), event.vertex);
        data.columns.push_back(vertexColumn(Tr::tr("key"), key));
        data.columns.push_back(vertexColumn(
            Tr::tr("Parent"), [this, state](VertexId v) { return parentName(state->parent, v); }));
        return {picture.scene, data};
    }

private:
    Recording<textbook::Labels> run_;
};

class KruskalTrace : public SpanningTreeTrace {
public:
    KruskalTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : SpanningTreeTrace(open, settings),
          run_([this](auto& state, const auto& tell) { growKruskalForest(graph(), costs(), state, tell); },
               task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("put each vertex in a set of its own"), Tr::tr("for each edge u – v, lightest first"),
                ' ' + Tr::tr("if find(u) ≠ find(v)"), "  " + Tr::tr("keep the edge; union(u, v)"),
                Tr::tr("the kept edges are the tree")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::start)
            return {0, Tr::tr("Each vertex is a set of its own, and the edges are sorted by weight.")};
        if (event.kind == Kind::end)
            return {4, verdict(graph().vertexCount())};
        if (event.kind == Kind::improve)
            return {3, Tr::tr("%1, of weight %2, joins two sets. It is kept, and they become one.")
                           .arg(edgeName(event.arc), amount(event.value))};
        return {2, Tr::tr("%1, of weight %2, has both ends in one set, and would close a cycle.")
                       .arg(edgeName(event.arc), amount(event.value))};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::end)
            return std::nullopt;
        return optionQuestion(Tr::tr("The next edge is %1. Is it kept?").arg(edgeName(event.arc)),
                              {Tr::tr("Yes"), Tr::tr("No")}, event.kind == Kind::improve ? 0 : 1);
    }

protected:
    std::vector<ArcId> tree() const override { return run_.last().tree; }

    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        std::vector<ArcId> dropped;
        for (std::size_t index = 0; index < state->tried; ++index) {
            if (run_[index + 1].kind == Kind::refuse)
                dropped.push_back(state->edges[index]);
        }
        StepPicture picture(canvas, graph(), titled(Tr::tr("Kruskal")));
        picture.arcs(dropped, Role::rejected, Tr::tr("Closes a cycle"));
        picture.arcs(state->tree, Role::done, Tr::tr("Kept"));
        picture.arcs({event.arc}, Role::current, Tr::tr("Being tried"));
        picture.vertices(std::array{event.from, event.vertex}, Role::waiting, Tr::tr("u and v"));
        if (!network().geographic)
            listSets(picture, *state);

        StepData data{.heading = Tr::tr("Weight so far: %1").arg(amount(metric().total(state->tree))),
                      .rows = state->edges.size()};
        data.columns = {
            {Tr::tr("Edge"), [this, state](std::size_t row) { return edgeName(state->edges[row]); }, {}},
            {Tr::tr("Weight"),
             [this, state](std::size_t row) { return amount(costs()[state->edges[row]]); },
             {}},
            {Tr::tr("Kept"),
             [this, state](std::size_t row) {
                 return row >= state->tried                   ? QString()
                        : run_[row + 1].kind == Kind::improve ? Tr::tr("Yes")
                                                              : Tr::tr("No");
             },
             {}}};
        if (event.arc != noArc)
            data.currentRow = state->tried - 1;
        data.verticesOfRow = [this, state](std::size_t row) {
            return std::vector{graph().arc(state->edges[row]).tail, graph().arc(state->edges[row]).head};
        };
        return {picture.scene, data};
    }

private:
    void listSets(StepPicture& picture, const textbook::Kruskal& state) const
    {
        std::map<VertexId, std::vector<VertexId>> byRoot;
        IdVector<VertexId, VertexId> roots;
        for (const VertexId v : graph().vertexIds())
            byRoot[roots.emplace_back(state.rootOf(v))].push_back(v);
        std::vector<std::vector<VertexId>> sets;
        sets.reserve(byRoot.size());
        for (const auto& [root, members] : byRoot)
            sets.push_back(members);
        picture.strip(Tr::tr("Sets"), sets.size(),
                      [&](std::size_t index) { return listOf(network(), sets[index]); });
        picture.scene.vertexNote = [this, roots, sizes = state.size](VertexId v) {
            return sizes[roots[v]] > 1 ? name(roots[v]) : QString();
        };
    }

    Recording<textbook::Kruskal> run_;
};

} // namespace

StepAlgorithm primSteps()
{
    return {.keyword = "prim",
            .name = Tr::tr("Prim"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "It grows a minimum spanning tree from one vertex. Beside each vertex outside "
                        "it is its key: the lightest edge from the tree.");
                },
            .takes = {.from = true, .everyVertex = true},
            .practice = Practice::weightedEdges,
            .record = recordAs<PrimTrace>};
}

StepAlgorithm kruskalSteps()
{
    return {.keyword = "kruskal",
            .name = Tr::tr("Kruskal"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "It builds a minimum spanning tree from the lightest edges that close no cycle. "
                        "Beside each vertex is find(v), the root of its union-find set.");
                },
            .practice = Practice::weightedEdges,
            .record = recordAs<KruskalTrace>};
}

} // namespace wayfront
