#include "ui/steps/revtree_recording.h"
#include "ui/steps/step_picture.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

class RevTreeTrace : public Trace {
public:
    RevTreeTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : run_(open, settings, task)
    {
    }

    QStringList pseudocode() const override
    {
        const bool skips = run_.settings.skipSettled;
        return {Tr::tr("1. Every need ← ∞; need(t) ← 0"), ' ' + Tr::tr("settle each u, least need(u) first"),
                //: %1 is the name of the resource, such as "fuel".
                "  " + Tr::tr("for each v → u, offer v %1 + need(u)").arg(resourceWord()),
                Tr::tr("2. Every d ← ∞; d(s) ← 0"), ' ' + Tr::tr("settle each u, least d(u) first"),
                "  " + Tr::tr("if u is the target, stop"),
                "  " + (skips ? Tr::tr("for each arc to an unsettled v") : Tr::tr("for each arc u → v")),
                "   " + Tr::tr("prune if used(u) + %1 + need(v) > limit").arg(resourceWord()),
                "   " +
                    Tr::tr("else if d(u) + %1 < d(v)").arg(attributeWord(network(), run_.plan->cost().name)),
                "    " + Tr::tr("set d(v) and used(v)")};
    }

    std::size_t size() const override { return run_.events.size(); }

    StepText text(std::size_t step) const override
    {
        const RevTreeEvent& event = run_.events[step];
        if (event.kind == Kind::finish)
            return {run_.route.found() ? 5 : 1, outcome()};
        return event.backward ? treeText(event) : prunedText(event);
    }

    QJsonObject result() const override
    {
        if (!run_.route.found())
            return {{"cost", QJsonValue()}, {"path", QJsonArray()}};
        std::vector path{run_.settings.from};
        for (const ArcId arc : run_.route.arcs)
            path.push_back(run_.graph().arc(arc).head);
        return {{"cost", jsonCost(run_.plan->cost(), run_.route.cost)},
                {"path", labelsJson(network(), path)},
                {"limit", jsonCost(run_.resource(), limit())},
                {"used", jsonCost(run_.resource(), run_.route.resources.front().used)}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const RevTreeEvent& event = run_.events[step];
        if (event.kind == Kind::begin || event.kind == Kind::settle || event.kind == Kind::finish)
            return std::nullopt;
        if (!event.backward)
            return optionQuestion(Tr::tr("The next arc is %1. Is it pruned?").arg(arcName(event)),
                                  {Tr::tr("Yes"), Tr::tr("No")}, event.kind == Kind::pruned ? 0 : 1);
        return amountQuestion(Tr::tr("The next arc is %1. What is %2(%3) after it?")
                                  .arg(arcName(event), Tr::tr("need"), name(event.vertex)),
                              std::min(event.cost, event.before),
                              {event.cost, event.before, run_.resource().costs[event.arc]},
                              [this](Cost ticks) { return resource(ticks); });
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        using Role = StepPicture::Role;
        const RevTreeEvent& event = run_.events[step];
        const auto state = std::make_shared<const RevTreeRecording::Labels>(run_.labelsAfter(step));
        const auto& labels = event.backward ? state->backward : state->forward;
        std::array<std::vector<VertexId>, 2> vertices;
        std::array<std::vector<ArcId>, 2> arcs;
        for (const VertexId v : labels.ids()) {
            if (labels[v].cost != unreachable) {
                vertices[labels[v].settled].push_back(v);
                arcs[labels[v].settled].push_back(labels[v].by);
            }
        }
        StepPicture picture(
            canvas, run_.graph(),
            joined({Tr::tr("RevTree"), event.backward ? Tr::tr("phase 1") : Tr::tr("phase 2")}));
        picture.arcs(state->pruned, Role::rejected, Tr::tr("Pruned"));
        picture.arcs(arcs[1], Role::done);
        picture.arcs(arcs[0], Role::waiting);
        if (event.kind != Kind::finish) {
            picture.arcs({event.kind > Kind::settle ? event.arc : noArc}, Role::current,
                         Tr::tr("Being tried"));
        } else {
            if (run_.optimum.found() && run_.optimum.cost < run_.route.cost) {
                canvas.markArcs(picture.scene, run_.graph(), run_.optimum.arcs, canvas.theme().green, 5.6F);
                picture.scene.legend.push_back(
                    {LegendEntry::Swatch::line, Tr::tr("The best"), canvas.theme().green, 6});
            }
            picture.arcs(run_.route.arcs, Role::answer, Tr::tr("The route"));
        }
        picture.vertices(vertices[1], Role::done, Tr::tr("Settled"));
        picture.vertices(vertices[0], Role::waiting, Tr::tr("In the queue"));
        picture.current(event.kind == Kind::settle ? event.vertex
                        : event.arc != noArc       ? run_.originOf(event)
                                                   : noVertex,
                        "u");
        picture.pins(run_.settings.from, run_.settings.to);
        canvas.writeOnEdges(picture.scene, {run_.plan->cost().name, run_.resource().name});
        picture.scene.vertexNote = [this, state](VertexId v) {
            if (state->forward[v].cost != unreachable)
                return cost(state->forward[v].cost) + " / " + resource(state->forward[v].used);
            return state->backward[v].cost == unreachable
                       ? QString()
                       : Tr::tr("need %1").arg(resource(state->backward[v].cost));
        };
        return {picture.scene, table(state, event.vertex)};
    }

private:
    using Kind = RevTreeEvent::Kind;

    const Network& network() const { return *run_.open->network; }
    Cost limit() const { return run_.route.resources.front().limit; }
    QString resourceWord() const { return attributeWord(network(), run_.resource().name); }
    QString name(VertexId vertex) const { return placeTitle(network(), run_.graph(), vertex).simplified(); }
    QString cost(Cost ticks) const { return amountIn(run_.plan->cost(), ticks); }
    QString resource(Cost ticks) const { return amountIn(run_.resource(), ticks); }

    QString amountIn(const Metric& metric, Cost ticks) const
    {
        return ticks == unreachable ? QStringLiteral("∞")
                                    : formatAmount(network(), metric.name, metric.toUnits(ticks));
    }

    QString arcName(const RevTreeEvent& event) const
    {
        return arcTitle(network(), run_.graph().arc(event.arc));
    }

    StepData table(const std::shared_ptr<const RevTreeRecording::Labels>& state, VertexId current) const
    {
        const auto column = [](const QString& heading, const std::function<QString(VertexId)>& text) {
            return ResultColumn{heading, [text](std::size_t row) { return text(toId<VertexId>(row)); }, {}};
        };
        return {.heading = run_.route.resources.empty()
                               ? QString()
                               //: %1 is the name of the resource, and %2 an amount of it.
                               : Tr::tr("The limit on %1: %2").arg(resourceWord(), resource(limit())),
                .rows = run_.graph().vertexCount(),
                .columns = {column(Tr::tr("Vertex"), [this](VertexId v) { return name(v); }),
                            column(Tr::tr("need"),
                                   [this, state](VertexId v) { return resource(state->backward[v].cost); }),
                            column("d", [this, state](VertexId v) { return cost(state->forward[v].cost); }),
                            column(Tr::tr("used"),
                                   [this, state](VertexId v) {
                                       return state->forward[v].cost == unreachable
                                                  ? QStringLiteral("–")
                                                  : resource(state->forward[v].used);
                                   })},
                .currentRow = toIndex(current),
                .verticesOfRow = [](std::size_t row) { return std::vector{toId<VertexId>(row)}; },
                .givenColumns = 1};
    }

    StepText treeText(const RevTreeEvent& event) const
    {
        const QString vertex = name(event.vertex);
        if (event.kind == Kind::begin)
            return {
                0,
                Tr::tr("First, from the target %1 backwards: how little %2 can each vertex get there with?")
                    .arg(vertex, resourceWord())};
        if (event.kind == Kind::settle)
            return {1, Tr::tr("%1 needs %2 to reach the target, and no way needs less.")
                           .arg(vertex, resource(event.cost))};
        const Cost step = run_.resource().costs[event.arc];
        const QString arc = arcName(event);
        const QString sum =
            resource(step) + " + " + resource(event.cost - step) + " = " + resource(event.cost);
        if (event.before == unreachable && event.kind != Kind::noBetter)
            //: %1 is an arc, %2 a vertex, and %3 a sum, such as "2 + 3 = 5".
            return {2, Tr::tr("By %1, %2 would need %3.").arg(arc, vertex, sum)};
        return {2,
                (event.kind == Kind::noBetter ? Tr::tr("By %1, %2 would need %3, which is no less than %4.")
                                              : Tr::tr("By %1, %2 would need %3, which beats %4."))
                    .arg(arc, vertex, sum, resource(event.before))};
    }

    StepText prunedText(const RevTreeEvent& event) const
    {
        const QString vertex = name(event.vertex);
        if (event.kind == Kind::begin)
            return {3,
                    Tr::tr("Now from the source %1, as Dijkstra would, but only by arcs that leave enough of "
                           "the limit of %2.")
                        .arg(vertex, resource(limit()))};
        if (event.kind == Kind::settle)
            return {4, Tr::tr("%1 is the cheapest in the queue: it is settled at a cost of %2, with %3 used.")
                           .arg(vertex, cost(event.cost), resource(event.used))};
        const Cost need = run_.needs[event.vertex];
        if (need == unreachable)
            return {
                7,
                Tr::tr("%1 is pruned: no way on from %2 is within the limit.").arg(arcName(event), vertex)};
        const Cost step = run_.resource().costs[event.arc];
        const QString sum = resource(event.used - step) + " + " + resource(step) + " + " + resource(need);
        if (event.kind == Kind::pruned)
            return {7, Tr::tr("%1 is pruned: used, its own and still needed come to %2 > %3.")
                           .arg(arcName(event), sum, resource(limit()))};
        const QString test = sum + " ≤ " + resource(limit());
        if (event.kind == Kind::noBetter)
            //: %1 is an arc, and %2 a comparison, such as "1 + 2 + 3 ≤ 7".
            return {
                8,
                Tr::tr(
                    "%1 fits, as %2, but its cost of %3 is no better than %4, and %5 keeps only one label.")
                    .arg(arcName(event), test, cost(event.cost), cost(event.before), vertex)};
        return {9, Tr::tr("%1 fits, as %2, and reaches %3 at a cost of %4.")
                       .arg(arcName(event), test, vertex, cost(event.cost))};
    }

    QString outcome() const
    {
        const Route& route = run_.route;
        if (route.status == RouteStatus::overLimit)
            return Tr::tr("No route fits the limit of %1: the least that any needs is %2.")
                .arg(resource(limit()), resource(route.resources.front().least));
        if (!route.found())
            return Tr::tr("The queue is empty: there is no route from %1 to %2.")
                .arg(name(run_.settings.from), name(run_.settings.to));
        QString found = Tr::tr("RevTree's route costs %1, and uses %2 of %3.")
                            .arg(cost(route.cost), resource(route.resources.front().used), resource(limit()));
        if (!run_.optimum.found())
            return found;
        return found + ' ' +
               (run_.optimum.cost < route.cost
                    ? Tr::tr("The best within the limit costs only %1.").arg(cost(run_.optimum.cost))
                    : Tr::tr("None within the limit costs less."));
    }

    RevTreeRecording run_;
};

} // namespace

StepAlgorithm revTreeSteps()
{
    return {
        .keyword = "revtree",
        .name = Tr::tr("RevTree"),
        .about =
            [](const Network& network) {
                //: %1 is the name of the cost, and %2 that of the resource.
                return Tr::tr("The cheapest route within a limit. Edges and vertices show %1 / %2.")
                    .arg(attributeWord(network, network.costAttribute),
                         attributeWord(network, defaultResource(network, network.costAttribute)));
            },
        .takes = {.from = true, .to = StepAlgorithm::Target::required, .skipSettled = true, .limit = true},
        .practice = Practice::resources,
        .practiceVertices = 6,
        .record = [](const OpenPointer& open, const StepSettings& settings,
                     const Task& task) { return std::make_shared<RevTreeTrace>(open, settings, task); }};
}

} // namespace wayfront
