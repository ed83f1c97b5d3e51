#include "core/matrices/reachability.h"
#include "ui/steps/traces.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr std::size_t mostSquared = 10'000;
constexpr std::size_t mostShownByRow = 40;

class ReachabilityTrace : public Trace {
public:
    ReachabilityTrace(OpenPointer open, VertexId source, const Task& task) : open_(std::move(open))
    {
        const Reachability result = reachBySquaring(
            open_->graph, ~std::size_t{0}, task, [this](const BitMatrix& bits) { rounds_.push_back(bits); });
        pairs_ = result.pairs;
        components_ = result.strong.count();
        steps_.push_back({0, source});
        for (std::size_t round = 1; round < rounds_.size(); ++round) {
            if (!byRow())
                steps_.push_back({round, source});
            for (const VertexId vertex : IdRange<VertexId>(byRow() ? count() : 0)) {
                if (!gainedBy({round, vertex}).empty())
                    steps_.push_back({round, vertex});
            }
        }
        steps_.push_back({rounds_.size(), source});
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("R ← the adjacency matrix, with ones on the diagonal"),
                Tr::tr("repeat, for all rows at once"),
                ' ' + Tr::tr("row u ← the OR of the rows that it names"),
                Tr::tr("until a round changes nothing")};
    }

    std::size_t size() const override { return steps_.size(); }

    StepText text(std::size_t index) const override
    {
        const Step step = steps_[index];
        if (step.round == 0)
            return {0, Tr::tr("At first each row names its own vertex, and those that are one arc away.")};
        if (step.round == rounds_.size())
            //: %2 is a number of pairs, such as "12 pairs".
            return {3, Tr::tr("Round %1 changes nothing, so R is complete: %2, in %n strong component(s).",
                              nullptr, components_)
                           .arg(formatCount(step.round), Tr::tr("%n pair(s)", nullptr, pairs_))};
        const Network& network = *open_->network;
        const QString row = labelOf(network, step.row);
        const std::size_t reach = std::size_t{1} << step.round;
        if (!byRow())
            return {2,
                    Tr::tr("Every row now names all within %n arc(s). Row %1 has gained %2.", nullptr, reach)
                        .arg(row, formatCount(gainedBy(step).size()))};
        return {2, Tr::tr("Row %1 takes in the rows of %2, and so gains %3: all within %n arc(s).", nullptr,
                          reach)
                       .arg(row, listOf(network, namedBy(step)), listOf(network, gainedBy(step)))};
    }

    QJsonObject result() const override
    {
        return {{"pairs", static_cast<qint64>(pairs_)},
                {"strong_components", static_cast<qint64>(components_)}};
    }

    std::optional<Question> question(std::size_t index) const override
    {
        const Step step = steps_[index];
        if (step.round == rounds_.size() || !byRow())
            return std::nullopt;
        Question asked = vertexQuestion(*open_->network,
                                        Tr::tr("Which vertices does row %1 gain in round %2? Find them all.")
                                            .arg(labelOf(*open_->network, step.row), formatCount(step.round)),
                                        gainedBy(step));
        asked.wantsAll = true;
        return asked;
    }

protected:
    StepView view(std::size_t index, const Canvas& canvas) const override
    {
        using Swatch = LegendEntry::Swatch;
        const Theme& theme = canvas.theme();
        const Step step = steps_[index];
        StepView shown{canvas.quietScene(), {Tr::tr("R: whether the row reaches the column")}};
        Scene& scene = shown.scene;
        scene.title =
            step.round == 0 ? Tr::tr("Reachability") : Tr::tr("Reachability · round %1").arg(step.round);
        scene.edgeText = nullptr;
        canvas.addVertices(scene);
        markAlways(scene, canvas, namedBy(step),
                   {Swatch::dot, Tr::tr("Named by row u"), theme.blue,
                    canvas.drawing().textbookSized ? 1.0F : 0, theme.ink},
                   3);
        markAlways(scene, canvas, gainedBy(step),
                   {Swatch::dot, Tr::tr("Just gained"), theme.orange,
                    canvas.drawing().textbookSized ? 2.5F : 0.8F, theme.ink},
                   4);
        scene.markers.push_back({Marker::Shape::pin, canvas.drawing().vertices[step.row], theme.ink, "u"});

        shown.data.matrix = vertexMatrix(open_->network, theme);
        const auto isOne = [this, step](Cell cell) {
            return (!byRow() || cell.row <= toIndex(step.row) ? after(step) : before(step))
                .test(cell.row, cell.column);
        };
        shown.data.matrix.text = [isOne](Cell cell) { return isOne(cell) ? "1" : ""; };
        shown.data.matrix.colour = [this, isOne, step, &theme](Cell cell) {
            const bool current = cell.row == toIndex(step.row);
            if (!isOne(cell))
                return mix(theme.paper, theme.quiet, current ? 0.9 : 0.3);
            return mix(theme.paper, before(step).test(cell.row, cell.column) ? theme.blue : theme.orange,
                       current || !byRow() ? 1 : 0.45);
        };
        return shown;
    }

private:
    struct Step {
        std::size_t round;
        VertexId row;
    };

    std::size_t count() const { return open_->graph.vertexCount(); }
    bool byRow() const { return count() <= mostShownByRow; }
    const BitMatrix& before(Step step) const { return rounds_[std::max<std::size_t>(step.round, 1) - 1]; }
    const BitMatrix& after(Step step) const { return rounds_[std::min(step.round, rounds_.size() - 1)]; }

    std::vector<VertexId> namedBy(Step step) const
    {
        return verticesWhere([&](std::size_t column) {
            return column != toIndex(step.row) && before(step).test(toIndex(step.row), column);
        });
    }

    std::vector<VertexId> gainedBy(Step step) const
    {
        return verticesWhere([&](std::size_t column) {
            return after(step).test(toIndex(step.row), column) &&
                   !before(step).test(toIndex(step.row), column);
        });
    }

    std::vector<VertexId> verticesWhere(const std::function<bool(std::size_t)>& holds) const
    {
        std::vector<VertexId> vertices;
        for (std::size_t column = 0; column < count(); ++column) {
            if (holds(column))
                vertices.push_back(toId<VertexId>(column));
        }
        return vertices;
    }

    OpenPointer open_;
    /// There are only as many as the logarithm of the longest path.
    std::vector<BitMatrix> rounds_;
    std::vector<Step> steps_;
    std::uint64_t pairs_ = 0;
    std::size_t components_ = 0;
};

} // namespace

StepAlgorithm reachabilitySteps()
{
    return {
        .keyword = "reachability",
        .name = Tr::tr("Reachability"),
        .about =
            [](const Network&) {
                return Tr::tr(
                    "Who can reach whom. Each round doubles the length of the paths that the matrix knows.");
            },
        // In a large graph, only the row of this vertex is followed.
        .takes = {.from = true},
        .practice = Practice::arcs,
        .practiceVertices = 6,
        .record =
            [](const OpenPointer& open, const StepSettings& settings, const Task& task) {
                checkVertexCount(*open->network, mostSquared);
                return std::make_shared<ReachabilityTrace>(open, settings.from, task);
            }};
}

} // namespace wayfront
