#include "core/textbook/depth_first.h"
#include "ui/steps/textbook_trace.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

/// What Tarjan's and Kosaraju's algorithms share.
class ComponentTrace : public TextbookTrace {
protected:
    using TextbookTrace::TextbookTrace;

    virtual const textbook::FoundComponents& found() const = 0;

    QJsonObject result() const override
    {
        QJsonArray components;
        for (const std::vector<VertexId>& members : found().members)
            components.append(labelsJson(network(), members));
        return {{"components", components}};
    }

    QString membersText(std::uint32_t number) const
    {
        const std::vector<VertexId>& members = found().members[number - 1];
        return network().geographic ? Tr::tr("%n junction(s)", nullptr, members.size())
                                    : listOf(network(), members);
    }

    QString verdict() const
    {
        QStringList sets;
        for (std::uint32_t number = 1; number <= found().members.size() && sets.size() < 8; ++number)
            sets << '{' + membersText(number) + '}';
        if (std::cmp_less(sets.size(), found().members.size()) || network().geographic)
            return Tr::tr("The graph has %n strong component(s).", nullptr, found().members.size());
        return Tr::tr("The graph has %n strong component(s): %1.", nullptr, sets.size()).arg(sets.join(", "));
    }

    Question askForMembers(const QString& prompt, std::uint32_t number) const
    {
        Question asked = vertexQuestion(network(), prompt, found().members[number - 1]);
        asked.wantsAll = true;
        return asked;
    }

    void drawComponents(StepPicture& picture, const textbook::FoundComponents& components) const
    {
        picture.groups(components.members);
        picture.scene.legend.push_back({LegendEntry::Swatch::dot, Tr::tr("A colour for each component"),
                                        picture.colourOf(Role::done), 1, picture.scene.theme->ink});
        picture.scene.edgeText = nullptr;
    }

    static QString orBlank(Cost number) { return number == 0 ? QString() : formatCount(number); }
};

class TarjanTrace : public ComponentTrace {
public:
    TarjanTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : ComponentTrace(open, settings, Costs::none),
          run_([this](auto& state, const auto& tell) { findTarjanComponents(graph(), state, tell); }, task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("visit each vertex that is still new"),
                Tr::tr("visit(u):"),
                ' ' + Tr::tr("index(u), low(u) ← next number; push u"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("if v is new: visit(v), and then"),
                "   " + Tr::tr("low(u) ← min(low(u), low(v))"),
                "  " + Tr::tr("else if v is on the stack"),
                "   " + Tr::tr("low(u) ← min(low(u), index(v))"),
                ' ' + Tr::tr("if low(u) = index(u): pop down to u")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::end)
            return {0, verdict()};
        const QString vertex = name(event.vertex);
        const QString value = formatCount(event.value);
        if (event.kind == Kind::start)
            return {2, Tr::tr("A search starts at %1, which gets the index %2 and goes on the stack.")
                           .arg(vertex, value)};
        if (event.kind == Kind::improve)
            return {4, Tr::tr("%1 leads to a new vertex: %2 gets the index %3, and goes on the stack.")
                           .arg(arcName(event.arc), vertex, value)};
        if (event.kind == Kind::skip)
            return {6, Tr::tr("%1 changes nothing: %2 has left the stack, so its component is complete.")
                           .arg(arcName(event.arc), vertex)};
        if (event.kind == Kind::find)
            return {
                8,
                Tr::tr("%1 reaches nothing earlier than itself, so the stack down to it is component %2: %3.")
                    .arg(vertex, formatCount(event.part), membersText(event.part))};
        const bool falls = event.value < event.before;
        if (event.kind == Kind::refuse)
            return {7, (falls ? Tr::tr("%1 leads to a vertex on the stack, so low(%2) falls to %3.")
                              : Tr::tr("%1 leads to a vertex on the stack, but low(%2) is %3 already."))
                           .arg(arcName(event.arc), name(event.from), value)};
        return {5, (falls ? Tr::tr("Back from %1, which reaches an earlier vertex, so low(%2) falls to %3.")
                          : Tr::tr("Back from %1, which reaches nothing earlier, so low(%2) stays %3."))
                       .arg(vertex, name(event.from), value)};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::improve)
            return vertexQuestion(network(), Tr::tr("Which vertex is visited next?"), {&event.vertex, 1});
        if (event.kind == Kind::find)
            return askForMembers(Tr::tr("A component is complete. Find all of its vertices."), event.part);
        if (event.kind != Kind::refuse && event.kind != Kind::leave)
            return std::nullopt;
        const auto before = run_.stateAfter(step - 1);
        return askAmount(event.kind == Kind::refuse
                             ? Tr::tr("The next arc is %1. What is %2(%3) after it?")
                                   .arg(arcName(event.arc), Tr::tr("low"), name(event.from))
                             : Tr::tr("The visit of %1 returns. What is low(%2) then?")
                                   .arg(name(event.vertex), name(event.from)),
                         event.value,
                         {event.before, before->index[event.from], before->index[event.vertex],
                          before->low[event.vertex]});
    }

protected:
    const textbook::FoundComponents& found() const override { return run_.last().components; }

    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const bool atVertex =
            event.kind == Kind::start || event.kind == Kind::improve || event.kind == Kind::find;
        const VertexId current = atVertex ? event.vertex : event.from;
        StepPicture picture(canvas, graph(), Tr::tr("Tarjan's components"));
        picture.arcs(state->parent, Role::done, Tr::tr("Tree edge"));
        picture.arcs(arcsInto(state->parent, state->path), Role::waiting, Tr::tr("The way back"));
        picture.arcs({event.arc}, Role::current);
        drawComponents(picture, state->components);
        picture.vertices(state->stack, Role::waiting, Tr::tr("On the stack"));
        picture.current(current, "u");
        picture.strip(Tr::tr("Stack"), state->stack, true);
        picture.strip(
            Tr::tr("Components"), state->components.members.size(),
            [this](std::size_t index) { return membersText(static_cast<std::uint32_t>(index + 1)); }, true);
        picture.scene.vertexNote = [state](VertexId v) {
            return state->index[v] == 0 ? QString()
                                        : formatCount(state->index[v]) + '/' + formatCount(state->low[v]);
        };

        StepData data = vertexTable(Tr::tr("Index and low"), current);
        data.columns.push_back(
            vertexColumn(Tr::tr("index"), [state](VertexId v) { return orBlank(state->index[v]); }));
        data.columns.push_back(
            vertexColumn(Tr::tr("low"), [state](VertexId v) { return orBlank(state->low[v]); }));
        data.columns.push_back(vertexColumn(
            Tr::tr("Component"), [state](VertexId v) { return orBlank(state->components.of[v]); }));
        return {picture.scene, data};
    }

private:
    Recording<textbook::Tarjan> run_;
};

class KosarajuTrace : public ComponentTrace {
public:
    KosarajuTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : ComponentTrace(open, settings, Costs::none),
          run_([this](auto& state, const auto& tell) { findKosarajuComponents(graph(), state, tell); }, task)
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("1. DFS from each vertex that is still new"),
                ' ' + Tr::tr("follow each arc to a new vertex"),
                ' ' + Tr::tr("push each vertex as it finishes"),
                Tr::tr("2. Pop a vertex that has no component"),
                ' ' + Tr::tr("DFS from it, against the arcs"),
                ' ' + Tr::tr("all that this reaches is a component"),
                Tr::tr("repeat 2 until the stack is empty")};
    }

    std::size_t size() const override { return run_.size(); }

    StepText text(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::end)
            return {6, verdict()};
        const QString vertex = name(event.vertex);
        const QString number = formatCount(event.part);
        if (event.kind == Kind::start)
            return {0, Tr::tr("A depth-first search starts at %1.").arg(vertex)};
        if (event.kind == Kind::leave)
            return {2,
                    Tr::tr("%1 has no arc left to try. It is finished, and goes on the stack.").arg(vertex)};
        if (event.kind == Kind::take)
            return {3,
                    Tr::tr("Of those left, %1 finished last. It begins component %2.").arg(vertex, number)};
        if (event.kind == Kind::find)
            return {5, Tr::tr("Nothing more leads here, so component %1 is %2.")
                           .arg(number, membersText(event.part))};
        const QString arc = arcName(event.arc);
        if (event.part == 0)
            return {1, (event.kind == Kind::improve
                            ? Tr::tr("%1 leads to a new vertex, and the search goes on at %2.")
                            : Tr::tr("%1 is not followed, as %2 has been visited."))
                           .arg(arc, vertex)};
        if (event.kind == Kind::improve)
            return {4, Tr::tr("Against %1 the search comes to %2, which joins component %3.")
                           .arg(arc, vertex, number)};
        return {4, Tr::tr("Against %1 lies %2, which has its component already.").arg(arc, vertex)};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        const Event& event = run_[step];
        if (event.kind == Kind::leave)
            return vertexQuestion(network(), Tr::tr("Which vertex finishes next?"), {&event.vertex, 1});
        if (event.kind == Kind::take)
            return vertexQuestion(network(), Tr::tr("Which vertex begins the next component?"),
                                  {&event.vertex, 1});
        if (const Event& root = run_[step - 1]; root.kind == Kind::take)
            return askForMembers(
                Tr::tr("Find all the vertices of the component of %1.").arg(name(root.vertex)), root.part);
        return std::nullopt;
    }

protected:
    const textbook::FoundComponents& found() const override { return run_.last().components; }

    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const Event& event = run_[step];
        const auto state = run_.stateAfter(step);
        const bool second = event.part > 0;
        const std::vector<VertexId>& path = second ? state->path : state->first.stack;
        const textbook::Parents& parents = second ? state->parent : state->first.parent;
        std::vector<VertexId> left = state->first.finishingOrder;
        std::erase_if(left, [&](VertexId v) { return state->components.of[v] > 0; });
        StepPicture picture(
            canvas, graph(),
            joined({Tr::tr("Kosaraju's components"), second ? Tr::tr("phase 2") : Tr::tr("phase 1")}));
        picture.arcs(parents, Role::done, Tr::tr("Tree edge"));
        picture.arcs(arcsInto(parents, path), Role::waiting, Tr::tr("The way back"));
        picture.arcs({event.arc}, Role::current);
        drawComponents(picture, state->components);
        picture.vertices(state->first.stack, Role::waiting, Tr::tr("Not yet finished"));
        picture.current(path.empty() ? noVertex : path.back(), "u");
        picture.strip(Tr::tr("Stack"), left, true);
        picture.strip(
            Tr::tr("Components"), state->components.members.size(),
            [&](std::size_t index) { return listOf(network(), state->components.members[index]); }, true);
        const auto places = std::make_shared<IdVector<VertexId, Cost>>(graph().vertexCount());
        for (Cost place = 0; const VertexId v : state->first.finishingOrder)
            (*places)[v] = ++place;
        picture.scene.vertexNote = [places](VertexId v) { return orBlank((*places)[v]); };

        StepData data = vertexTable(Tr::tr("The order of finishing"), event.vertex);
        data.columns.push_back(vertexColumn(Tr::tr("Finished"), picture.scene.vertexNote));
        data.columns.push_back(vertexColumn(
            Tr::tr("Component"), [state](VertexId v) { return orBlank(state->components.of[v]); }));
        return {picture.scene, data};
    }

private:
    Recording<textbook::Kosaraju> run_;
};

} // namespace

StepAlgorithm tarjanSteps()
{
    return {.keyword = "tarjan",
            .name = Tr::tr("Tarjan's components"),
            .about =
                [](const Network&) {
                    return Tr::tr("One depth-first search finds the strong components, in which every vertex "
                                  "reaches every other. Beside each vertex is index/low.");
                },
            .practice = Practice::arcs,
            .record = recordAs<TarjanTrace>};
}

StepAlgorithm kosarajuSteps()
{
    return {.keyword = "kosaraju",
            .name = Tr::tr("Kosaraju's components"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "Two depth-first searches find the strong components, the second against the "
                        "arcs. Beside each vertex is its place in the order of finishing.");
                },
            .practice = Practice::arcs,
            .record = recordAs<KosarajuTrace>};
}

} // namespace wayfront
