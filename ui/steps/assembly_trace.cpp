#include "core/matrices/all_pairs.h"
#include "ui/steps/traces.h"
#include "ui/text/format.h"

#include <map>

namespace wayfront {
namespace {

constexpr std::size_t mostAssembled = 6000;

class AssemblyTrace : public Trace, private AssemblyObserver {
public:
    AssemblyTrace(OpenPointer open, const Task& task)
        : open_(std::move(open)), metric_(metricOf(network(), open_->graph, network().costAttribute)),
          lives_(network().vertexCount())
    {
        pairs_ = findAllPairs(open_->graph, metric_.costs,
                              {.storeWithinBytes = ~std::size_t{0}, .observer = this}, task);
        listSteps();
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("while more than one vertex is left"),
                ' ' + Tr::tr("take the v with the fewest neighbours"),
                ' ' + Tr::tr("for each way a → v → b, keep the cheaper of it and a → b"),
                Tr::tr("solve what is left"),
                Tr::tr("for each removed v whose neighbours are back"),
                ' ' + Tr::tr("d(v, x) ← the least cost(v, a) + d(a, x), and likewise d(x, v)"),
                Tr::tr("the matrix is complete")};
    }

    std::size_t size() const override { return steps_.size(); }

    StepText text(std::size_t index) const override
    {
        const Step& step = steps_[index];
        if (step.kind == Kind::begin)
            return {0, Tr::tr("The graph is taken apart a vertex at a time, in a way that keeps every "
                              "distance among the rest.")};
        if (step.kind == Kind::finish)
            return {6, Tr::tr("Every distance is known. The greatest is %1, from %2 to %3.")
                           .arg(amount(pairs_.diameter), name(pairs_.diameterEnds.first),
                                name(pairs_.diameterEnds.second))};
        const Life& life = lives_[step.vertex];
        const QString around = listOf(network(), life.neighbours);
        if (step.kind == Kind::remove) {
            if (life.neighbours.size() > 1)
                return {1, Tr::tr("%1 goes next, as none has fewer neighbours than its %2: %3.")
                               .arg(name(step.vertex), formatCount(life.neighbours.size()), around)};
            return {1, life.neighbours.empty()
                           ? Tr::tr("%1 has no neighbour left, and simply goes.").arg(name(step.vertex))
                           : Tr::tr("%1 hangs on %2 alone, so no way leads through it, and it simply goes.")
                                 .arg(name(step.vertex), around)};
        }
        if (step.kind == Kind::bypass)
            return {2, bypassSentence(step)};
        if (life.removedAt == never)
            return {
                3, pairs_.coreSize == 1
                       ? Tr::tr("Only %1 is left, at distance 0 from itself.").arg(name(step.vertex))
                       : Tr::tr("%1 was left, and its distances come from a search.").arg(name(step.vertex))};
        return {5, life.neighbours.empty()
                       ? Tr::tr("%1 is back, with no way to any other yet.").arg(name(step.vertex))
                       : Tr::tr("%1 is back. Its ways out and in all pass through %2, whose distances give "
                                "its row and column.")
                             .arg(name(step.vertex), around)};
    }

    QJsonObject result() const override
    {
        return {{"order", labelsJson(network(), removals_)},
                {"diameter", jsonCost(metric_, pairs_.diameter)}};
    }

    std::optional<Question> question(std::size_t index) const override
    {
        const Step& step = steps_[index];
        if (step.kind == Kind::bypass)
            return optionQuestion(Tr::tr("Does %1 need a shortcut for the way through %2?")
                                      .arg(endsName(step.ends), name(step.vertex)),
                                  {Tr::tr("Yes"), Tr::tr("No")}, step.cost < step.before ? 0 : 1);
        if (step.kind != Kind::remove)
            return std::nullopt;
        const Cost count = std::ssize(lives_[step.vertex].neighbours);
        return amountQuestion(Tr::tr("How many neighbours has the vertex that goes next?"), count,
                              {std::max<Cost>(count - 1, 0), count + 1, 3}, formatCount<Cost>);
    }

protected:
    StepView view(std::size_t index, const Canvas& canvas) const override
    {
        const Theme& theme = canvas.theme();
        const Step& step = steps_[index];
        StepView shown{canvas.quietScene()};
        Scene& scene = shown.scene;
        scene.title = index < firstRestore_ ? Tr::tr("Disassembly") : Tr::tr("Assembly");

        std::vector<ArcId> arcs;
        auto shownRoads = std::make_shared<IdVector<RoadId, bool>>(network().roads.size());
        for (const ArcId id : open_->graph.arcIds()) {
            const Arc& arc = open_->graph.arc(id);
            if (present(arc.tail, index) && present(arc.head, index) && !(*shownRoads)[arc.road]) {
                (*shownRoads)[arc.road] = true;
                arcs.push_back(id);
            }
        }
        canvas.markArcs(scene, open_->graph, arcs, theme.edge, canvas.drawing().textbookSized ? 1.6F : 1.1F);
        if (scene.edgeText)
            scene.edgeText = [shownRoads, all = scene.edgeText](RoadId road) {
                return (*shownRoads)[road] ? all(road) : QString();
            };
        const auto shortcuts = shortcutsAt(index);
        showShortcuts(scene, canvas, *shortcuts, step);

        using Swatch = LegendEntry::Swatch;
        std::vector<VertexId> gone;
        for (const VertexId vertex : lives_.ids()) {
            if (!present(vertex, index) && canvas.drawing().textbookSized)
                gone.push_back(vertex);
        }
        canvas.addVertices(scene);
        if (canvas.drawing().textbookSized)
            markAlways(
                scene, canvas, gone,
                {Swatch::dot, Tr::tr("Removed"), mix(theme.paper, theme.quiet, 0.6), 1.2F, theme.quiet});
        const bool busy = step.vertex != noVertex;
        markAlways(scene, canvas, busy ? lives_[step.vertex].neighbours : std::vector<VertexId>(),
                   {Swatch::dot, Tr::tr("Its neighbours"), theme.blue, 1, theme.ink});
        markAlways(scene, canvas, busy ? std::vector{step.vertex} : std::vector<VertexId>(),
                   {Swatch::dot, "v", theme.orange, 2.5F, theme.ink}, 9);

        if (index < firstRestore_)
            listShortcuts(shown, shortcuts);
        else
            fillMatrix(shown, index, theme);
        return shown;
    }

private:
    static constexpr std::size_t never = std::numeric_limits<std::size_t>::max();
    using Ends = std::pair<VertexId, VertexId>;
    enum class Kind : std::uint8_t { begin, remove, bypass, restore, finish };

    struct Step {
        Kind kind;
        VertexId vertex = noVertex;
        Ends ends{};
        Cost cost = 0;
        /// Of the cheapest arc or shortcut between the ends until now.
        Cost before = unreachable;
    };

    struct Life {
        std::vector<VertexId> neighbours;
        std::vector<Step> bypasses;
        /// The last step that shows it before it goes, and the step that brings it back.
        std::size_t removedAt = never;
        std::size_t restoredAt = never;
    };

    const Network& network() const { return *open_->network; }
    QString name(VertexId vertex) const { return labelOf(network(), vertex); }
    QString amount(Cost ticks) const { return formatAmount(network(), metric_.name, metric_.toUnits(ticks)); }
    bool present(VertexId vertex, std::size_t step) const
    {
        return step <= lives_[vertex].removedAt || step >= lives_[vertex].restoredAt;
    }

    void removed(VertexId vertex, std::span<const VertexId> neighbours) override
    {
        removals_.push_back(vertex);
        lives_[vertex].neighbours.assign(neighbours.begin(), neighbours.end());
        std::ranges::sort(lives_[vertex].neighbours);
    }

    void bypassed(VertexId via, VertexId from, VertexId to, Cost cost) override
    {
        checkEventCount(++bypassCount_);
        if (directed_ || from < to)
            lives_[via].bypasses.push_back({Kind::bypass, via, {from, to}, cost});
    }

    void restored(VertexId vertex) override { restorations_.push_back(vertex); }

    void listSteps()
    {
        std::map<Ends, Cost> cheapest;
        const auto offer = [&cheapest](Ends ends, Cost cost) {
            Cost& best = cheapest.try_emplace(ends, unreachable).first->second;
            return std::exchange(best, std::min(best, cost));
        };
        for (const ArcId id : open_->graph.arcIds())
            offer({open_->graph.arc(id).tail, open_->graph.arc(id).head}, metric_.costs[id]);

        steps_.push_back({Kind::begin});
        for (const VertexId vertex : removals_) {
            steps_.push_back({Kind::remove, vertex});
            for (Step bypass : std::exchange(lives_[vertex].bypasses, {})) {
                bypass.before = offer(bypass.ends, bypass.cost);
                steps_.push_back(bypass);
            }
            lives_[vertex].removedAt = steps_.size() - 1;
        }
        firstRestore_ = steps_.size();
        for (const VertexId vertex : restorations_) {
            lives_[vertex].restoredAt = steps_.size();
            steps_.push_back({Kind::restore, vertex});
        }
        steps_.push_back({Kind::finish});
    }

    QString endsName(Ends ends) const
    {
        return name(ends.first) + (directed_ ? " → " : " – ") + name(ends.second);
    }

    QString bypassSentence(const Step& step) const
    {
        if (step.before == unreachable)
            return Tr::tr("Through %1, %2 costs %3, and a new shortcut keeps that.")
                .arg(name(step.vertex), endsName(step.ends), amount(step.cost));
        return (step.cost < step.before
                    ? Tr::tr("Through %1, %2 costs %3, which beats %4, so a shortcut takes its place.")
                    : Tr::tr("Through %1, %2 costs %3, and the %4 that it has will do."))
            .arg(name(step.vertex), endsName(step.ends), amount(step.cost), amount(step.before));
    }

    /// Those whose ends are both there, while the vertex that they stand for is not back.
    std::shared_ptr<const std::vector<Step>> shortcutsAt(std::size_t index) const
    {
        std::map<Ends, const Step*> latest;
        for (const Step& step : std::span(steps_).first(index + 1)) {
            if (step.kind == Kind::bypass && step.cost < step.before && present(step.ends.first, index) &&
                present(step.ends.second, index) && index < lives_[step.vertex].restoredAt)
                latest[step.ends] = &step;
        }
        auto shortcuts = std::make_shared<std::vector<Step>>();
        for (const auto& [ends, step] : latest)
            shortcuts->push_back(*step);
        return shortcuts;
    }

    void showShortcuts(Scene& scene, const Canvas& canvas, const std::vector<Step>& shortcuts,
                       const Step& current) const
    {
        const QRgb colour = canvas.theme().purple;
        std::vector<DrawnShortcut> drawn;
        drawn.reserve(shortcuts.size());
        for (const Step& each : shortcuts)
            drawn.push_back({each.ends.first, each.ends.second, each.vertex, amount(each.cost), colour,
                             current.kind == Kind::bypass && current.ends == each.ends});
        drawShortcuts(scene, canvas, drawn);
        scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("Shortcut"), colour});
    }

    void listShortcuts(StepView& shown, const std::shared_ptr<const std::vector<Step>>& shortcuts) const
    {
        shown.data.heading = Tr::tr("Shortcuts");
        shown.data.rows = shortcuts->size();
        shown.data.columns = {
            {Tr::tr("Between"),
             [this, shortcuts](std::size_t row) { return endsName((*shortcuts)[row].ends); },
             {}},
            {Tr::tr("Through"),
             [this, shortcuts](std::size_t row) { return name((*shortcuts)[row].vertex); },
             {}},
            {Tr::tr("Cost"), [this, shortcuts](std::size_t row) { return amount((*shortcuts)[row].cost); },
             [shortcuts](std::size_t row) { return static_cast<double>((*shortcuts)[row].cost); }}};
        shown.data.verticesOfRow = [shortcuts](std::size_t row) {
            return std::vector{(*shortcuts)[row].ends.first, (*shortcuts)[row].ends.second};
        };
    }

    void fillMatrix(StepView& shown, std::size_t index, const Theme& theme) const
    {
        shown.data.heading = Tr::tr("Distances, from row to column");
        shown.data.matrix = vertexMatrix(open_->network, theme);
        const auto filledAt = [this](Cell cell) {
            return std::max(lives_[toId<VertexId>(cell.row)].restoredAt,
                            lives_[toId<VertexId>(cell.column)].restoredAt);
        };
        shown.data.matrix.colour = [filledAt, index, &theme](Cell cell) {
            return filledAt(cell) == index
                       ? theme.orange
                       : mix(theme.paper, filledAt(cell) < index ? theme.blue : theme.quiet, 0.3);
        };
        shown.data.matrix.text = [this, filledAt, index](Cell cell) {
            const Cost distance =
                pairs_.matrices->distance(toId<VertexId>(cell.row), toId<VertexId>(cell.column));
            return filledAt(cell) > index    ? QString()
                   : distance == unreachable ? QStringLiteral("∞")
                                             : formatNumber(metric_.toUnits(distance));
        };
    }

    OpenPointer open_;
    bool directed_ = network().directed();
    Metric metric_;
    IdVector<VertexId, Life> lives_;
    std::vector<VertexId> removals_;
    std::vector<VertexId> restorations_;
    std::size_t bypassCount_ = 0;
    AllPairs pairs_;
    std::vector<Step> steps_;
    std::size_t firstRestore_ = 0;
};

} // namespace

StepAlgorithm assemblySteps()
{
    return {.keyword = "assembly",
            .name = Tr::tr("Disassembly"),
            .about =
                [](const Network&) {
                    return Tr::tr("All distances at once: remove the vertices, with shortcuts for the ways "
                                  "through them, and then put them back.");
                },
            .practice = Practice::weightedEdges,
            .practiceVertices = 5,
            .record =
                [](const OpenPointer& open, const StepSettings&, const Task& task) {
                    checkVertexCount(*open->network, mostAssembled);
                    return std::make_shared<AssemblyTrace>(open, onOneThread(task));
                }};
}

} // namespace wayfront
