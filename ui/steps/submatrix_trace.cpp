#include "ui/scene/hypergraph_scene.h"
#include "ui/scene/matrix_pictures.h"
#include "ui/steps/traces.h"
#include "ui/text/format.h"

#include <numeric>

namespace wayfront {
namespace {

/// The search goes depth first. No subset's test depends on another's, so they can be shown by level.
class SubmatrixTrace : public Trace {
public:
    SubmatrixTrace(const OpenPointer& open, const Task& task)
    {
        auto tried = std::make_shared<SubmatrixStudy>();
        tried->matrix = open->network->hypergraph
                            ? open->network->hypergraph
                            : std::make_shared<Hypergraph>(adjacencyOf(*open->network, open->graph));
        findSubmatrices(*tried->matrix, SubmatrixMethod::hFindMcs, {}, mostEvents, task,
                        [&](Side rows, Side columns, bool maximal) {
                            checkEventCount(tried->submatrices.size());
                            tried->submatrices.add(rows, columns);
                            maximal_.push_back(maximal);
                        });
        tried_ = std::move(tried);
        order_.resize(maximal_.size());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(
            order_, {}, [this](std::size_t index) { return tried_->submatrices.first(index).size(); });
        for (std::size_t step = 0; step < order_.size(); ++step) {
            if (maximal_[order_[step]])
                keptAt_.push_back(step);
        }
    }

    QStringList pseudocode() const override
    {
        return {Tr::tr("for each level l = 1, 2, …"),
                ' ' + Tr::tr("for each set S of l rows that share a column"),
                "  " + Tr::tr("C ← the columns that hold all of S"),
                "  " + Tr::tr("if another row is in all of C, drop S"),
                "  " + Tr::tr("else keep S × C: it is maximal"),
                Tr::tr("stop at the size of the largest column")};
    }

    std::size_t size() const override { return order_.size() + 1; }

    StepText text(std::size_t step) const override
    {
        if (step == order_.size())
            return {5, Tr::tr("Sets tried: %1. Maximal submatrices among them: %2.")
                           .arg(formatCount(order_.size()), formatCount(keptAt_.size()))};
        const Hypergraph& matrix = *tried_->matrix;
        const Side rows = tried_->submatrices.first(order_[step]);
        const Side columns = tried_->submatrices.second(order_[step]);
        const QString rowNames = named(matrix.vertexLabels, rows);
        const QString columnNames = named(matrix.edgeLabels, columns);
        for (const std::uint32_t row : matrix.edges[columns.front()]) {
            const auto holds = [&](std::uint32_t column) {
                return std::ranges::binary_search(matrix.edges[column], row);
            };
            if (!maximal_[order_[step]] && !std::ranges::binary_search(rows, row) &&
                std::ranges::all_of(columns, holds))
                return {3, Tr::tr("{%1} lies in {%2}, but so does %3, so it is not maximal.")
                               .arg(rowNames, columnNames, toQString(matrix.vertexLabels[row]))};
        }
        return {
            4, Tr::tr("{%1} lies in {%2}, and no other row does, so it is kept.").arg(rowNames, columnNames)};
    }

    QJsonObject result() const override
    {
        const auto labels = [](const std::vector<std::string>& all, Side side) {
            QJsonArray chosen;
            for (const std::uint32_t index : side)
                chosen.append(toQString(all[index]));
            return chosen;
        };
        QJsonArray kept;
        for (const std::size_t step : keptAt_)
            kept.append(QJsonObject{
                {"rows", labels(tried_->matrix->vertexLabels, tried_->submatrices.first(order_[step]))},
                {"columns", labels(tried_->matrix->edgeLabels, tried_->submatrices.second(order_[step]))}});
        return {{"submatrices", kept}};
    }

    std::optional<Question> question(std::size_t step) const override
    {
        if (step == order_.size())
            return std::nullopt;
        return optionQuestion(
            Tr::tr("The next set of rows is {%1}. Is it kept?")
                .arg(named(tried_->matrix->vertexLabels, tried_->submatrices.first(order_[step]))),
            {Tr::tr("Yes"), Tr::tr("No")}, maximal_[order_[step]] ? 0 : 1);
    }

protected:
    StepView view(std::size_t step, const Canvas& canvas) const override
    {
        const std::optional<std::size_t> current =
            step < order_.size() ? std::optional(order_[step]) : std::nullopt;
        StepView shown{hypergraphScene(canvas, *tried_, current, false),
                       {Tr::tr("The matrix, and what is kept")}};
        shown.scene.title =
            current ? Tr::tr("HFindMCS · level %1").arg(tried_->submatrices.first(*current).size())
                    : Tr::tr("HFindMCS");
        shown.data.matrix = incidencePicture(tried_, current, canvas.theme());
        shown.data.rows = static_cast<std::size_t>(std::ranges::upper_bound(keptAt_, step) - keptAt_.begin());
        if (current && maximal_[*current])
            shown.data.currentRow = shown.data.rows - 1;
        const auto kept = [this](std::size_t row) { return order_[keptAt_[row]]; };
        shown.data.columns = {
            {Tr::tr("Rows"),
             [this, kept](std::size_t row) {
                 return named(tried_->matrix->vertexLabels, tried_->submatrices.first(kept(row)));
             },
             {}},
            {Tr::tr("Columns"),
             [this, kept](std::size_t row) {
                 return named(tried_->matrix->edgeLabels, tried_->submatrices.second(kept(row)));
             },
             {}}};
        shown.data.verticesOfRow = [this, kept](std::size_t row) {
            return verticesOf(tried_->submatrices.first(kept(row)));
        };
        return shown;
    }

private:
    static QString named(const std::vector<std::string>& labels, Side side)
    {
        QStringList names;
        for (const std::uint32_t index : side)
            names << toQString(labels[index]);
        return listOf(names);
    }

    std::shared_ptr<const SubmatrixStudy> tried_;
    std::vector<bool> maximal_;
    std::vector<std::size_t> order_;
    std::vector<std::size_t> keptAt_;
};

} // namespace

StepAlgorithm submatrixSteps()
{
    return {
        .keyword = "hfindmcs",
        .name = Tr::tr("HFindMCS"),
        .about =
            [](const Network&) {
                return Tr::tr("The maximal all-ones submatrices. Rows are vertices, and columns hyperedges, "
                              "or in a graph the heads of arcs.");
            },
        .practice = Practice::arcs,
        .practiceVertices = 5,
        .forHypergraphs = true,
        .record = [](const OpenPointer& open, const StepSettings&,
                     const Task& task) { return std::make_shared<SubmatrixTrace>(open, onOneThread(task)); }};
}

} // namespace wayfront
