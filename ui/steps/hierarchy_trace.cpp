#include "core/textbook/contraction.h"
#include "ui/steps/label_trace.h"
#include "ui/text/format.h"

#include <map>

namespace wayfront {
namespace {

/// First the steps of contracting, then those of one query, and last that of unpacking its route.
class HierarchyTrace : public LabelTrace {
public:
    HierarchyTrace(const OpenPointer& open, const StepSettings& settings, const Task& task)
        : LabelTrace(open, settings, Costs::nonNegative),
          hierarchy_(graph(), costs(), symmetric_,
                     [&](const Event& event) {
                         task.report(event.part / static_cast<double>(graph().vertexCount()));
                         checkEventCount(++eventCount_);
                         record(event);
                     }),
          query_([this](auto& state, const auto& tell) { hierarchy_.query(source(), target(), state, tell); },
                 task),
          route_(hierarchy_.unpack(query_.last().path(hierarchy_.graph())))
    {
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("1. Until no vertex is left"),
                ' ' + Tr::tr("remove v, of fewest neighbours"),
                ' ' + Tr::tr("for each way a → v → b"),
                "  " + Tr::tr("if no other is as short, add a shortcut"),
                Tr::tr("2. From s and t in turn, while d < best"),
                ' ' + Tr::tr("settle the nearest u"),
                ' ' + Tr::tr("try only its arcs up to a higher rank"),
                ' ' + Tr::tr("where the searches meet, lower best"),
                Tr::tr("3. Unpack the shortcuts")};
    }

    std::size_t size() const override
    {
        return contracting_.size() + query_.size() + (route_.empty() ? 0 : 1);
    }

    StepText text(std::size_t step) const override
    {
        if (step < contracting_.size())
            return contractionText(contracting_[step]);
        if (step - contracting_.size() == query_.size())
            return {8, (network().geographic
                            ? Tr::tr("With its shortcuts unpacked, the route of %1 runs along %2.")
                            : Tr::tr("With its shortcuts unpacked, the route of %1 is %2."))
                           .arg(amount(query_.last().best), walkName(plainRoute()))};
        const Event& event = query_[step - contracting_.size()];
        if (event.kind == Kind::start)
            return {
                4, Tr::tr("The hierarchy is ready for any trip. Searches from %1 and from %2 now only climb.")
                       .arg(name(source()), name(target()))};
        if (event.kind == Kind::take)
            return {5, (event.part == 0 ? Tr::tr("From the source, %1 is settled at %2.")
                                        : Tr::tr("From the target, %1 is settled at %2."))
                           .arg(name(event.vertex), amount(event.value))};
        if (event.kind == Kind::find)
            return {7, Tr::tr("The searches meet at %1, in a route of %2.")
                           .arg(name(event.vertex), amount(event.value))};
        if (event.kind == Kind::end)
            return {4, routeSentence(query_.last().best, settledByEither(query_.last()))};
        const Arc& arc = hierarchy_.graph().arc(event.arc);
        return {6,
                offerSentence(event, name(arc.tail) + " → " + name(arc.head), hierarchy_.costs()[event.arc])};
    }

    QJsonObject result() const override
    {
        QJsonObject json = query_.last().meeting == noVertex
                               ? routeJson(0, {})
                               : routeJson(query_.last().best, verticesAlong(source(), plainRoute()));
        json["order"] = labelsJson(network(), hierarchy_.order());
        return json;
    }

    std::optional<Question> question(std::size_t step) const override
    {
        if (step < contracting_.size()) {
            const Event& event = contracting_[step];
            if (event.kind == Kind::take)
                return vertexQuestion(network(),
                                      Tr::tr("Which vertex is removed next? Of equals, the first goes."),
                                      {&event.vertex, 1}, std::span(hierarchy_.order()).subspan(event.part));
            return optionQuestion(
                Tr::tr("Does %1 need a shortcut for the way through %2?")
                    .arg(pairName(event.from, event.vertex), name(hierarchy_.order()[event.part])),
                {Tr::tr("Yes"), Tr::tr("No")}, event.kind == Kind::improve ? 0 : 1);
        }
        const std::size_t inQuery = step - contracting_.size();
        if (inQuery == query_.size() || query_[inQuery].kind != Kind::take)
            return std::nullopt;
        return askForNext(query_[inQuery].part == 0 ? Tr::tr("Which vertex is settled next from the source?")
                                                    : Tr::tr("Which vertex is settled next from the target?"),
                          query_.stateAfter(inQuery - 1)->sides[query_[inQuery].part]);
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        return step < contracting_.size() ? contractionView(step, canvas)
                                          : queryView(step - contracting_.size(), canvas);
    }

private:
    struct Shortcut {
        Event event;
        /// The step that first shows it.
        std::size_t step;
    };

    /// In a large graph the query is what there is to see, so contracting it takes only some dozen steps.
    void record(const Event& event)
    {
        if (event.kind == Kind::improve)
            shortcuts_.push_back({event, contracting_.size()});
        const std::size_t count = graph().vertexCount();
        if (count <= 200 || event.kind == Kind::start ||
            (event.kind == Kind::take && (event.part + 1) % (count / 60) == 0))
            contracting_.push_back(event);
    }

    bool isSymmetric() const
    {
        return !network().directed() && network().findAttribute(metric().name)->backward.empty();
    }

    QString pairName(VertexId from, VertexId to) const
    {
        return name(from) + (symmetric_ ? " – " : " → ") + name(to);
    }

    std::vector<ArcId> plainRoute() const { return plainArcs(route_); }

    /// The network's own arcs for those of the hierarchy, which must be no shortcuts.
    std::vector<ArcId> plainArcs(std::span<const ArcId> arcs) const
    {
        std::vector<ArcId> plain;
        for (const ArcId id : arcs) {
            const Arc& arc = hierarchy_.graph().arc(id);
            plain.push_back(graph().arcOf(network(), {arc.road, arc.reversed}));
        }
        return plain;
    }

    StepText contractionText(const Event& event) const
    {
        if (event.kind == Kind::start)
            return {0,
                    Tr::tr("Vertices are removed one by one. Shortcuts keep every distance among the rest.")};
        const QString vertex = name(hierarchy_.order()[event.part]);
        if (event.kind == Kind::take)
            return {1, Tr::tr("%1 gets rank %2, as none that is left has fewer than its %n neighbour(s).",
                              nullptr, event.value)
                           .arg(vertex, formatCount(event.part + 1))};
        const QString pair = pairName(event.from, event.vertex);
        if (event.kind == Kind::improve)
            return {3, Tr::tr("Through %1, %2 costs %3. No other way is as short, so it needs a shortcut.")
                           .arg(vertex, pair, amount(event.value))};
        return {
            2,
            Tr::tr(
                "Through %1, %2 costs %3. Another way costs %4, and is a witness that no shortcut is needed.")
                .arg(vertex, pair, amount(event.value), amount(event.before))};
    }

    StepData rankTable(const QString& heading, VertexId current, std::size_t ranked) const
    {
        StepData data = vertexTable(heading, current);
        data.columns.push_back(vertexColumn(Tr::tr("Rank"), [this, ranked](VertexId v) {
            return hierarchy_.rankOf(v) < ranked ? formatCount(hierarchy_.rankOf(v) + 1) : QString();
        }));
        return data;
    }

    /// A bare number would pass for a distance.
    static void noteRanks(Scene& scene, const StepData& ranks)
    {
        scene.vertexNote = [rankOf = ranks.columns.back().text](VertexId v) {
            const QString rank = rankOf(toIndex(v));
            return rank.isEmpty() ? rank : '#' + rank;
        };
    }

    /// The cheapest for each pair, of those that have been added by this step.
    std::vector<Event> shortcutsAt(std::size_t step) const
    {
        std::map<std::pair<VertexId, VertexId>, Event> latest;
        for (const Shortcut& shortcut : shortcuts_) {
            if (shortcut.step <= step)
                latest[{shortcut.event.from, shortcut.event.vertex}] = shortcut.event;
        }
        std::vector<Event> events;
        events.reserve(latest.size());
        for (const auto& [ends, event] : latest)
            events.push_back(event);
        return events;
    }

    DrawnShortcut drawn(const Event& event, QRgb colour, bool bold) const
    {
        return {event.from, event.vertex, hierarchy_.order()[event.part], amount(event.value), colour, bold};
    }

    void listShortcuts(StepPicture& picture, const std::vector<Event>& shortcuts) const
    {
        picture.strip(Tr::tr("Shortcuts"), shortcuts.size(), [&](std::size_t index) {
            return pairName(shortcuts[index].from, shortcuts[index].vertex) + ": " +
                   amount(shortcuts[index].value);
        });
    }

    StepView contractionView(std::size_t step, const Canvas& canvas) const
    {
        const Event& event = contracting_[step];
        const VertexId current = event.kind == Kind::start ? noVertex : hierarchy_.order()[event.part];
        const auto remains = [&](VertexId v) { return hierarchy_.rankOf(v) >= event.part; };
        StepPicture picture(canvas, graph(),
                            joined({Tr::tr("Contraction hierarchy"), Tr::tr("contracting")}));
        std::vector<ArcId> left;
        for (const ArcId id : graph().arcIds()) {
            if (remains(graph().arc(id).tail) && remains(graph().arc(id).head))
                left.push_back(id);
        }
        const Theme& theme = canvas.theme();
        canvas.markArcs(picture.scene, graph(), left, theme.edge,
                        canvas.drawing().textbookSized ? 1.6F : 1.1F);
        const std::vector<Event> shortcuts = shortcutsAt(step);
        std::vector<DrawnShortcut> lines;
        for (const Event& each : shortcuts) {
            if (remains(each.from) && remains(each.vertex))
                lines.push_back(
                    drawn(each, theme.purple, each.from == event.from && each.vertex == event.vertex));
        }
        drawShortcuts(picture.scene, canvas, lines);
        picture.scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("Shortcut"), theme.purple});
        const bool pair = event.from != noVertex;
        picture.vertices(std::array{event.from, pair ? event.vertex : noVertex}, Role::waiting,
                         Tr::tr("a and b"));
        if (canvas.drawing().textbookSized) {
            const auto gone = std::span(hierarchy_.order()).first(event.part);
            markAlways(picture.scene, canvas, {gone.begin(), gone.end()},
                       {LegendEntry::Swatch::dot, Tr::tr("Removed"), mix(theme.paper, theme.quiet, 0.6), 1.2F,
                        theme.quiet});
        }
        picture.current(current, "v");
        picture.pins(source(), target());
        listShortcuts(picture, shortcuts);
        const StepData data =
            rankTable(Tr::tr("The order of removal"), current, current == noVertex ? 0 : event.part + 1);
        noteRanks(picture.scene, data);
        return {picture.scene, data};
    }

    /// Draws arcs of the hierarchy, whose shortcuts go into `lines`.
    void drawClimb(StepPicture& picture, std::map<std::pair<VertexId, VertexId>, DrawnShortcut>& lines,
                   const std::vector<ArcId>& arcs, Role role) const
    {
        std::vector<ArcId> plain;
        for (const ArcId id : arcs) {
            const Arc& arc = hierarchy_.graph().arc(id);
            const auto ends = symmetric_ && arc.head < arc.tail ? std::pair(arc.head, arc.tail)
                                                                : std::pair(arc.tail, arc.head);
            if (const VertexId middle = hierarchy_.middleOf(id); middle == noVertex)
                plain.push_back(id);
            else
                lines[ends] = {
                    ends.first, ends.second, middle, amount(hierarchy_.costs()[id]), picture.colourOf(role),
                    true};
        }
        picture.arcs(plainArcs(plain), role);
    }

    StepView queryView(std::size_t step, const Canvas& canvas) const
    {
        const bool unpacked = step == query_.size();
        const Event& event = query_[step - unpacked];
        const auto state = query_.stateAfter(step - unpacked);
        const std::vector<Event> shortcuts =
            canvas.drawing().textbookSized ? shortcutsAt(size()) : std::vector<Event>();
        StepPicture picture(canvas, graph(), joined({Tr::tr("Contraction hierarchy"), Tr::tr("searching")}));
        std::map<std::pair<VertexId, VertexId>, DrawnShortcut> lines;
        for (const Event& each : shortcuts)
            lines[{each.from, each.vertex}] = drawn(each, canvas.theme().edge, false);
        std::vector<VertexId> queued;
        for (const std::size_t index : {0U, 1U}) {
            const textbook::Labels& side = state->sides[index];
            if (!unpacked) {
                drawClimb(picture, lines, arcsInto(side.parent, queueOf(side)), Role::waiting);
                drawClimb(picture, lines, arcsInto(side.parent, side.settlingOrder),
                          index == 0 ? Role::done : Role::doneToo);
            }
            std::ranges::copy_if(queueOf(side), std::back_inserter(queued),
                                 [&](VertexId v) { return !state->sides[1 - index].settled[v]; });
        }
        const bool routed = event.kind == Kind::end || event.kind == Kind::find;
        drawClimb(picture, lines,
                  unpacked ? route_
                  : routed ? state->path(hierarchy_.graph())
                           : std::vector<ArcId>(event.arc != noArc, event.arc),
                  Role::answer);
        picture.arcs({}, Role::answer, routed ? Tr::tr("The route") : Tr::tr("Being tried"));
        std::vector<DrawnShortcut> all;
        all.reserve(lines.size());
        for (const auto& [ends, line] : lines)
            all.push_back(line);
        drawShortcuts(picture.scene, canvas, all);
        if (canvas.drawing().textbookSized)
            picture.scene.legend.push_back(
                {LegendEntry::Swatch::line, Tr::tr("Shortcut"), canvas.theme().edge, 2});
        picture.dots(state->sides[0].settlingOrder, Role::done, Tr::tr("From S"));
        picture.dots(state->sides[1].settlingOrder, Role::doneToo, Tr::tr("From T"));
        picture.vertices(queued, Role::waiting, Tr::tr("In a queue"));
        picture.pins(source(), target());
        if (canvas.drawing().textbookSized)
            listShortcuts(picture, shortcuts);

        StepData data = rankTable(Tr::tr("The best route so far: %1").arg(amount(state->best)), event.vertex,
                                  graph().vertexCount());
        noteRanks(picture.scene, data);
        addBothDistances(data, state);
        return {picture.scene, data};
    }

    bool symmetric_ = isSymmetric();
    std::size_t eventCount_ = 0;
    std::vector<Event> contracting_;
    std::vector<Shortcut> shortcuts_;
    textbook::ContractionHierarchy hierarchy_;
    Recording<textbook::TwoSearches> query_;
    /// Of arcs of the hierarchy.
    std::vector<ArcId> route_;
};

} // namespace

StepAlgorithm hierarchySteps()
{
    return {.keyword = "hierarchy",
            .name = Tr::tr("Contraction hierarchy"),
            .about =
                [](const Network&) {
                    return Tr::tr(
                        "Removing the vertices one by one ranks them and adds shortcuts. A route then "
                        "needs only two small searches upwards. Beside each vertex is its rank, as in #3.");
                },
            .takes = {.from = true, .to = StepAlgorithm::Target::required},
            .practice = Practice::weightedEdges,
            .record = recordAs<HierarchyTrace>};
}

} // namespace wayfront
