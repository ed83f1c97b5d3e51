#include "core/textbook/depth_first.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

using textbook::EdgeClass;

/// In the order of EdgeClass, from `tree`.
QStringList edgeClassNames()
{
    return {Tr::tr("Tree edge"), Tr::tr("Back edge"), Tr::tr("Forward edge"), Tr::tr("Cross edge")};
}

class DfsTrace : public TextbookTrace {
public:
    DfsTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : TextbookTrace(open, settings, Costs::none), everyVertex_(settings.everyVertex),
          run_([this](auto& state,
                      const auto& tell) { searchDepthFirst(graph(), source(), everyVertex_, state, tell); },
               task)
    {
    }

    QStringList pseudocode() const override
    {
        return {everyVertex_ ? Tr::tr("visit(s), then each vertex left") : Tr::tr("visit(s)"),
                Tr::tr("visit(u):"),
                ' ' + Tr::tr("push u; discovered(u) ← next time"),
                ' ' + Tr::tr("for each arc u → v not yet classed"),
                "  " + Tr::tr("if v is new: tree edge; visit(v)"),
                "  " + Tr::tr("else if v is on the stack: back edge"),
                "  " + Tr::tr("else: forward or cross edge"),
                ' ' + Tr::tr("pop u; finished(u) ← next time")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        const QString time = formatCount(event.value);
        if (event.kind == Kind::start)
            return {2,
                    (step == 0 ? Tr::tr("The search starts at %1, which is discovered at time %2.")
                               : Tr::tr("The stack is empty, so the search starts again at %1, at time %2."))
                        .arg(name(event.vertex), time)};
        if (event.kind == Kind::improve)
            return {4, Tr::tr("%1 is a tree edge: %2 is new, and is discovered at time %3.")
                           .arg(arcName(event.arc), name(event.vertex), time)};
        if (event.kind == Kind::skip)
            return {
                3,
                Tr::tr("%1 got its class from its other end, and is passed over.").arg(edgeName(event.arc))};
        if (event.kind == Kind::refuse)
            return classText(event);
        if (event.kind == Kind::leave && event.from == noVertex)
            return {
                7,
                Tr::tr("%1 has no arc left to try, and finishes at time %2.").arg(name(event.vertex), time)};
        if (event.kind == Kind::leave)
            return {7,
                    Tr::tr("%1 has no arc left to try, and finishes at time %2. The search backtracks to %3.")
                        .arg(name(event.vertex), time, name(event.from))};
        const textbook::DepthFirst& last = run_.last();
        const bool cyclic = std::ranges::count(last.classes, EdgeClass::back) > 0;
        return {0,
                (cyclic
                     ? Tr::tr("The search reached %1 of %n (vertex|vertices). Each back edge closes a cycle.",
                              nullptr, graph().vertexCount())
                     : Tr::tr("The search reached %1 of %n (vertex|vertices). It met no back edge, and so "
                              "no cycle.",
                              nullptr, graph().vertexCount()))
                    .arg(formatCount(last.finishingOrder.size()))};
    }

    QJsonObject result() const override
    {
        const textbook::DepthFirst& state = run_.last();
        const auto times = [this](const IdVector<VertexId, Cost>& all) {
            return jsonByVertex(
                [&](VertexId v) { return all[v] == 0 ? QJsonValue() : jsonCost(metric(), all[v]); });
        };
        return {{"discovered", times(state.discovered)},
                {"finished", times(state.finished)},
                {"parent", jsonByVertex([&](VertexId v) { return parentJson(state.parent, v); })}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::improve || event.kind == Kind::start)
            return vertexQuestion(network(), Tr::tr("Which vertex is discovered next?"), {&event.vertex, 1});
        if (event.kind == Kind::refuse)
            return optionQuestion(Tr::tr("The next arc is %1. What kind is it?").arg(arcName(event.arc)),
                                  edgeClassNames(), event.part - 1);
        if (event.kind == Kind::leave && event.from != noVertex)
            return vertexQuestion(
                network(),
                Tr::tr("%1 is about to finish. Where does the search go back to?").arg(name(event.vertex)),
                {&event.from, 1});
        return std::nullopt;
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        std::array<std::vector<ArcId>, 5> byClass;
        for (const ArcId arc : graph().arcIds())
            byClass[static_cast<std::size_t>(state->classes[graph().arc(arc).road])].push_back(arc);
        StepPicture picture(canvas, graph(), Tr::tr("Depth-first search"));
        picture.arcs(byClass[1], Role::done, edgeClassNames()[0]);
        picture.arcs(byClass[2], Role::rejected, edgeClassNames()[1]);
        if (network().directed()) {
            std::ranges::copy(byClass[4], std::back_inserter(byClass[3]));
            picture.arcs(byClass[3], Role::doneToo, Tr::tr("Forward or cross"));
        }
        picture.arcs(arcsInto(state->parent, state->stack), Role::waiting, Tr::tr("The way back"));
        picture.arcs({event.arc}, Role::current);
        if (canvas.drawing().textbookSized)
            picture.vertices(state->finishingOrder, Role::done, Tr::tr("Finished"));
        picture.vertices(state->stack, Role::waiting, Tr::tr("On the stack"));
        picture.current(state->stack.empty() ? noVertex : state->stack.back(), "u");
        picture.pins(source());
        picture.strip(Tr::tr("Stack"), state->stack, true);
        picture.strip(Tr::tr("Finished"), state->finishingOrder, true);
        picture.scene.edgeText = [state](RoadId road) {
            return QStringList{{}, {}, Tr::tr("back"), Tr::tr("forward"), Tr::tr("cross")}.value(
                static_cast<int>(state->classes[road]));
        };
        const auto time = [](Cost at) { return at == 0 ? QString() : formatCount(at); };
        picture.scene.vertexNote = [state, time](VertexId v) {
            return state->discovered[v] == 0 ? QString()
                                             : time(state->discovered[v]) + '/' + time(state->finished[v]);
        };

        StepData data = vertexTable(Tr::tr("Times"), event.vertex);
        data.columns.push_back(vertexColumn(
            Tr::tr("Discovered"), [state, time](VertexId v) { return time(state->discovered[v]); }));
        data.columns.push_back(
            vertexColumn(Tr::tr("Finished"), [state, time](VertexId v) { return time(state->finished[v]); }));
        data.columns.push_back(vertexColumn(
            Tr::tr("Parent"), [this, state](VertexId v) { return parentName(state->parent, v); }));
        return {picture.scene, data};
    }

private:
    StepText classText(const Event& event) const
    {
        const auto edgeClass = static_cast<EdgeClass>(event.part);
        const QString sentence =
            edgeClass == EdgeClass::back
                ? Tr::tr("%1 is a back edge: %2 is still on the stack, so this closes a cycle.")
            : edgeClass == EdgeClass::forward
                ? Tr::tr("%1 is a forward edge: %2 is finished, and was discovered after %3.")
                : Tr::tr("%1 is a cross edge: %2 finished before %3 was discovered.");
        return edgeClass == EdgeClass::back
                   ? StepText{5, sentence.arg(arcName(event.arc), name(event.vertex))}
                   : StepText{6, sentence.arg(arcName(event.arc), name(event.vertex), name(event.from))};
    }

    bool everyVertex_;
    Recording<textbook::DepthFirst> run_;
};

} // namespace

StepAlgorithm dfsSteps()
{
    return {.keyword = "dfs",
            .name = Tr::tr("Depth-first search"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "DFS goes as deep as it can, and then backtracks. Beside each vertex are the "
                        "times when it is discovered and finished.");
                },
            .takes = {.from = true, .everyVertex = true},
            .practice = Practice::arcs,
            .record = recordAs<DfsTrace>};
}

} // namespace wayfront
