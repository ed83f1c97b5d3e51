#include "submatrix_mode.h"

#include "maps/writers/matrix_tables.h"
#include "ui/scene/hypergraph_scene.h"
#include "ui/scene/matrix_pictures.h"

namespace wayfront {

SubmatrixMode::SubmatrixMode(const Context& context, SubmatrixSettings& settings)
    : ToolMode(context), settings_(settings)
{
    auto* form = new Form(this);
    form->addRow(plainLabel(Tr::tr("Rows and columns whose cells are all 1, and to which no other can be "
                                   "added. Click the list, a vertex or a cell to see one."),
                            "hint"));
    QComboBox* method = context.fields.addChoice(
        *form,
        {"method", Tr::tr("Algorithm"),
         Tr::tr("HFindMCS tries every subset of each hyperedge, so it suits small ones")},
        settings.algorithm,
        {{Tr::tr("Automatic"), SubmatrixMethod::automatic},
         {submatrixMethodName(SubmatrixMethod::hFindMcs), SubmatrixMethod::hFindMcs},
         {submatrixMethodName(SubmatrixMethod::closeByOne), SubmatrixMethod::closeByOne}});
    QSpinBox* limit =
        context.fields.addSpinBox(*form,
                                  {"resultLimit", Tr::tr("Stop after"),
                                   Tr::tr("A dense matrix can have more than any list could hold")},
                                  settings.maxResults);
    vertexGraph_ = context.fields.addCheckBox(*form,
                                              {"vertexGraph", Tr::tr("Show the vertex graph"),
                                               Tr::tr("It joins two vertices if a hyperedge holds both")},
                                              settings.vertexGraph);

    const auto again = [this] {
        stale_ = true;
        Q_EMIT controlsChanged();
    };
    connect(method, &QComboBox::activated, this, again);
    connect(limit, &QSpinBox::valueChanged, this, again);
    connect(vertexGraph_, &QCheckBox::clicked, this, &ToolMode::controlsChanged);
}

void SubmatrixMode::reset()
{
    study_.reset();
    stale_ = true;
    vertexGraph_->setVisible(document().network().hypergraph != nullptr);
}

void SubmatrixMode::run()
{
    const auto work = [open = document().current(), known = stale_ ? nullptr : study_,
                       settings = settings_](const Task& task) {
        return known ? known
                     : std::make_shared<const SubmatrixStudy>(studySubmatrices(*open, settings, true, task));
    };
    jobs().start(Tr::tr("Finding submatrices"), work,
                 [this](const std::shared_ptr<const SubmatrixStudy>& study) {
                     stale_ = false;
                     if (std::exchange(study_, study) != study)
                         chosen_.reset();
                     showStudy();
                 });
}

void SubmatrixMode::showStudy()
{
    const auto cells = [study = study_](std::size_t row) {
        return static_cast<double>(study->submatrices.first(row).size() *
                                   study->submatrices.second(row).size());
    };
    const auto size = [study = study_](std::size_t row) {
        return QStringLiteral("%1×%2")
            .arg(study->submatrices.first(row).size())
            .arg(study->submatrices.second(row).size());
    };
    const auto labels = [](const std::vector<std::string>& all, Side side) {
        return toQString(labelsOfSide(all, side.first(std::min<std::size_t>(side.size(), 30)), ", ")) +
               (side.size() > 30 ? "…" : "");
    };
    results().setProblem(partialListText(study_->outcome));
    results().setFacts({{Tr::tr("Found"), formatCount(study_->outcome.count)},
                        {Tr::tr("By"), submatrixMethodName(study_->method)}});
    results().setList(study_->submatrices.size(),
                      {{Tr::tr("Size"), size, cells},
                       {Tr::tr("Rows"),
                        [study = study_, labels](std::size_t row) {
                            return labels(study->matrix->vertexLabels, study->submatrices.first(row));
                        },
                        {}},
                       {Tr::tr("Columns"),
                        [study = study_, labels](std::size_t row) {
                            return labels(study->matrix->edgeLabels, study->submatrices.second(row));
                        },
                        {}}});
    choose(chosen_);
}

void SubmatrixMode::choose(std::optional<std::size_t> submatrix)
{
    chosen_ = submatrix;
    results().list().showRow(chosen_);
    results().setMatrix(
        incidencePicture(study_, chosen_, document().theme()),
        document().network().hypergraph
            ? Tr::tr("Rows are vertices, and columns hyperedges. The chosen submatrix is orange.")
            : Tr::tr("Arcs run from rows to columns. The chosen submatrix is orange."));
    Q_EMIT shown(hypergraphScene(*document().canvas(), *study_, chosen_, settings_.vertexGraph),
                 submatrixTable(document().current()->network, study_));
    if (!chosen_ || !isVisible())
        return;
    view().keepInView({.vertices = verticesOf(study_->submatrices.first(*chosen_))});
    view().select({});
}

void SubmatrixMode::chooseNextWith(std::size_t row, std::optional<std::size_t> column)
{
    const SidePairs& all = study_->submatrices;
    for (std::size_t step = 0; step < all.size(); ++step) {
        const std::size_t index = (chosen_ ? *chosen_ + 1 + step : step) % all.size();
        if (std::ranges::binary_search(all.first(index), row) &&
            (!column || std::ranges::binary_search(all.second(index), *column))) {
            choose(index);
            return;
        }
    }
    choose(std::nullopt);
}

void SubmatrixMode::mapClicked(const Pick& pick)
{
    chooseNextWith(toIndex(pick.vertex), std::nullopt);
}

void SubmatrixMode::cellChosen(Cell cell)
{
    chooseNextWith(cell.row, cell.column);
}

} // namespace wayfront
