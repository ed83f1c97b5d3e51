#include "core/bicliques/find_bicliques.h"
#include "core/graph/simple_graph.h"
#include "ui/steps/traces.h"
#include "ui/studies/structure_study.h"
#include "ui/text/format.h"

#include <numeric>

namespace wayfront {
namespace {

/// Two steps for each biclique: the edge with its candidates, and what grew from it. A level is the size of
/// the smaller side. No edge's search depends on another's, so they can be shown by level.
class BicliqueTrace : public Trace {
public:
    BicliqueTrace(OpenPointer open, const Task& task) : open_(std::move(open))
    {
        std::size_t held = 0;
        findBicliques(open_->graph, {}, mostEvents, task, [&](const BicliqueGrowth& growth) {
            held += growth.forFirst.size() + growth.forSecond.size() + 2;
            checkEventCount(std::max(2 * found_.size(), held / 8));
            found_.push_back({{verticesOf(growth.first), verticesOf(growth.second)},
                              {{{growth.forFirst.begin(), growth.forFirst.end()},
                                {growth.forSecond.begin(), growth.forSecond.end()}}}});
        });
        std::ranges::stable_sort(found_, {}, [](const Growth& growth) { return growth.sides[0].size(); });
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("for each level l = 1, 2, …, and each edge a – b"),
                ' ' + Tr::tr("candidates ← those adjacent to just one of a and b"),
                ' ' + Tr::tr("add them while each side has no edge within it, and every edge across"),
                ' ' + Tr::tr("keep it if no more fit, and its smaller side has l vertices"),
                Tr::tr("stop after the highest level")};
    }

    std::size_t size() const override { return 2 * found_.size() + 1; }

    StepText text(std::size_t step) const override
    {
        if (step / 2 == found_.size())
            return {4, Tr::tr("All are found, each once: %n maximal induced biclique(s).", nullptr,
                              found_.size())};
        const Network& network = *open_->network;
        const Growth& growth = found_[step / 2];
        if (step % 2 == 1)
            return {
                3,
                Tr::tr(
                    "{%1} and {%2} are fully joined, with no edge inside either, and no other vertex fits.")
                    .arg(listOf(network, growth.sides[0]), listOf(network, growth.sides[1]))};
        const auto joining = [&](std::size_t side) {
            return growth.candidates[side].empty() ? Tr::tr("nothing")
                                                   : listOf(network, growth.candidates[side]);
        };
        return {1,
                Tr::tr("From the edge %1 – %2: the side of %1 could take %3, and that of %2 could take %4.")
                    .arg(labelOf(network, growth.sides[0][0]), labelOf(network, growth.sides[1][0]),
                         joining(0), joining(1))};
    }

    QJsonObject result() const override
    {
        QJsonArray bicliques;
        for (const Growth& growth : found_)
            bicliques.append(QJsonArray{labelsJson(*open_->network, growth.sides[0]),
                                        labelsJson(*open_->network, growth.sides[1])});
        return {{"bicliques", bicliques}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        if (step % 2 == 0)
            return std::nullopt;
        const Growth& growth = found_[step / 2];
        const std::size_t side = growth.sides[1].size() > 1 ? 1 : 0;
        if (growth.sides[side].size() < 2)
            return std::nullopt;
        const Network& network = *open_->network;
        const VertexId joining = growth.sides[side][1];
        const QStringList ends{labelOf(network, growth.sides[0][0]), labelOf(network, growth.sides[1][0])};
        return optionQuestion(Tr::tr("%1 joins next. On whose side?").arg(labelOf(network, joining)), ends,
                              static_cast<qsizetype>(side));
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        using Swatch = LegendEntry::Swatch;
        const Theme& theme = canvas.theme();
        Growth growth = step / 2 < found_.size() ? found_[step / 2] : Growth();
        StepView shown{canvas.quietScene(), {Tr::tr("Kept so far"), (step + 1) / 2}};
        Scene& scene = shown.scene;
        scene.title = growth.sides[0].empty() ? Tr::tr("HFindMIB")
                                              : Tr::tr("HFindMIB · level %1").arg(growth.sides[0].size());
        scene.edgeText = nullptr;
        for (std::size_t side = 0; side < 2 && !growth.sides[side].empty(); ++side) {
            if (step % 2 == 0)
                growth.sides[side].resize(1);
            else
                growth.candidates[side].clear();
        }

        std::vector<RoadId> roads;
        for (const VertexId a : growth.sides[0]) {
            for (const VertexId b : growth.sides[1])
                std::ranges::copy(roadsBetween(open_->graph, a, b), std::back_inserter(roads));
        }
        scene.strokes.push_back(canvas.roadLayer(roads, theme.purple, 2.8F));
        scene.legend.push_back({Swatch::line, Tr::tr("Across"), theme.purple});
        canvas.addVertices(scene);
        markAlways(scene, canvas, growth.sides[0],
                   {Swatch::dot, Tr::tr("One side"), theme.orange, 2.5F, theme.ink});
        markAlways(
            scene, canvas, growth.candidates[0],
            {Swatch::dot, Tr::tr("Could join it"), mix(theme.card, theme.orange, 0.3), 2.5F, theme.orange});
        markAlways(scene, canvas, growth.sides[1],
                   {Swatch::dot, Tr::tr("The other"), theme.blue, 1, theme.ink});
        markAlways(scene, canvas, growth.candidates[1],
                   {Swatch::dot, Tr::tr("Could join that"), mix(theme.card, theme.blue, 0.3), 1, theme.blue});

        const auto sideColumn = [this](const QString& heading, std::size_t side) {
            return ResultColumn{
                heading,
                [this, side](std::size_t row) { return listOf(*open_->network, found_[row].sides[side]); },
                {}};
        };
        shown.data.columns = {
            ResultColumn::numbers(
                Tr::tr("Level"),
                [this](std::size_t row) { return static_cast<double>(found_[row].sides[0].size()); },
                formatNumber),
            sideColumn(Tr::tr("One side"), 0), sideColumn(Tr::tr("The other"), 1)};
        if (step % 2 == 1)
            shown.data.currentRow = step / 2;
        shown.data.verticesOfRow = [this](std::size_t row) {
            std::vector<VertexId> both = found_[row].sides[0];
            both.insert(both.end(), found_[row].sides[1].begin(), found_[row].sides[1].end());
            return both;
        };
        return shown;
    }

private:
    struct Growth {
        std::array<std::vector<VertexId>, 2> sides;
        std::array<std::vector<VertexId>, 2> candidates;
    };

    OpenPointer open_;
    std::vector<Growth> found_;
};

} // namespace

StepAlgorithm bicliqueSteps()
{
    return {
        .keyword = "hfindmib",
        .name = Tr::tr("HFindMIB"),
        .about =
            [](const Network&) {
                return Tr::tr("The maximal induced bicliques, each grown from the edge between the first "
                              "vertices of its two sides.");
            },
        .practiceVertices = 6,
        .record = [](const OpenPointer& open, const StepSettings&,
                     const Task& task) { return std::make_shared<BicliqueTrace>(open, onOneThread(task)); }};
}

} // namespace wayfront
