#include "traverse_results.h"

#include "ui/scene/traversal_text.h"
#include "ui/widgets/pseudocode_view.h"
#include "ui/widgets/series_chart.h"

#include <QTabBar>

namespace wayfront {

TraverseResults::TraverseResults(JobRunner& jobs, QWidget* parent)
    : QWidget(parent), jobs_(jobs),
      chart_(new SeriesChart("frontierChart", Tr::tr("The size of each frontier"), 130)),
      frontiers_(new ResultTable("frontiers", Tr::tr("Frontiers"))), tabs_(new QTabBar),
      pseudocode_(new PseudocodeView), equation_(plainLabel({}, "equation")),
      state_(new ResultTable("state", Tr::tr("State vector")))
{
    hide();
    equation_->setObjectName("equation");
    equation_->setToolTip(plainTooltip(Tr::tr(
        "x′ is a value of this iteration, and x one of the last. Click a row below for its equation.")));
    Form::describe(tabs_, {"workings", Tr::tr("Workings"), Tr::tr("Whose workings to show")});
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->addTab({});
    tabs_->addTab({});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 4, 14, 12);
    column->setSpacing(4);
    column->addWidget(plainLabel(Tr::tr("Frontier in each iteration"), "section"));
    column->addWidget(chart_);
    column->addWidget(frontiers_, 2);
    column->addWidget(tabs_);
    column->addWidget(pseudocode_);
    column->addWidget(equation_);
    column->addWidget(state_, 3);

    connect(frontiers_, &ResultTable::rowChosen, this, &TraverseResults::iterationChosen);
    connect(chart_, &SeriesChart::picked, this,
            [this](double x) { Q_EMIT iterationChosen(static_cast<std::size_t>(std::lround(x))); });
    connect(tabs_, &QTabBar::currentChanged, this, &TraverseResults::showWorkings);
    connect(state_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        if (sweep_) {
            showEquation(study_->numbering().vertexAt(row));
            Q_EMIT vertexChosen(study_->numbering().vertexAt(row));
        }
    });
}

std::size_t TraverseResults::pane() const
{
    return static_cast<std::size_t>(tabs_->currentIndex());
}

void TraverseResults::setStudy(std::shared_ptr<const TraversalStudy> study, bool listed, const Theme& theme)
{
    study_ = std::move(study);
    listed_ = listed;
    lastListed_.reset();
    const QSignalBlocker blocker(tabs_);
    std::vector<SeriesChart::Line> lines;
    bool chosen = false;
    for (const auto& recording : study_->recordings) {
        const auto tab = static_cast<int>(lines.size());
        SeriesChart::Line& line =
            lines.emplace_back(SeriesChart::Line{traversalName(recording->traversal())});
        for (std::size_t iteration = 0; iteration <= recording->iterations(); ++iteration)
            line.points.emplace_back(static_cast<double>(iteration),
                                     static_cast<double>(recording->frontier(iteration).size()));
        // The one that was just chosen is the one of interest, and if both were, the first.
        if (tabs_->tabText(tab) != line.name && !std::exchange(chosen, true))
            tabs_->setCurrentIndex(tab);
        tabs_->setTabText(tab, line.name);
    }
    tabs_->setTabVisible(1, lines.size() > 1);
    chart_->setLines(lines, theme);
}

void TraverseResults::listFrontiers(std::size_t last)
{
    if (std::exchange(lastListed_, last) == last)
        return;
    std::vector columns{iterationColumn()};
    for (std::size_t each = 0; each < study_->recordings.size(); ++each)
        columns.push_back(frontierColumn(study_, each, listed_));
    frontiers_->setRows(last + 1, std::move(columns));
}

void TraverseResults::showStep(std::size_t step, bool byVertex, bool secret)
{
    step_ = step;
    byVertex_ = byVertex;
    const std::size_t last = study_->lastStep(false);
    listFrontiers(secret ? step : last);
    const std::size_t iteration = byVertex ? moment().iteration : step;
    frontiers_->showRow(iteration);
    // A small graph's frontiers are all in the table, and its equations need the room.
    const bool equations =
        std::ranges::any_of(study_->histories, [](const auto& history) { return history != nullptr; });
    chart_->setVisible(!secret && !(listed_ && equations));
    chart_->setCursorAt(static_cast<double>(iteration));
    showWorkings();
}

void TraverseResults::showWorkings()
{
    const std::shared_ptr<const StateHistory>& history = study_->histories[pane()];
    pseudocode_->setLines(traversalPseudocode(study_->recordings[pane()]->traversal()));
    pseudocode_->light(traversalLine(*study_->recordings[pane()], moment()));
    equation_->setVisible(history != nullptr);
    state_->setVisible(history != nullptr);
    sweep_.reset();
    if (!history) {
        jobs_.abandon();
        return;
    }
    const auto work = [history, iteration = moment().iteration](const Task& task) {
        return std::make_shared<const Sweep>(history->sweep(iteration, task));
    };
    jobs_.start(Tr::tr("Sweeping"), work, [this](std::shared_ptr<const Sweep> sweep) {
        sweep_ = std::move(sweep);
        showSweep();
    });
}

void TraverseResults::showSweep()
{
    const std::shared_ptr<const TraversalRecording>& recording = study_->recordings[pane()];
    const TraversalMoment now = moment();
    const auto column = [study = study_](const QString& heading,
                                         const std::function<QString(VertexId)>& text) {
        return ResultColumn{
            heading, [study, text](std::size_t row) { return text(study->numbering().vertexAt(row)); }, {}};
    };
    state_->setRows(
        study_->graph->vertexCount(),
        {column(Tr::tr("Vertex"), [study = study_](VertexId vertex) { return study->nameOf(vertex); }),
         column(Tr::tr("x, before"),
                [sweep = sweep_](VertexId vertex) {
                    return sweep->iteration == 0 ? QString() : formatWide(sweep->before[vertex]);
                }),
         column(Tr::tr("x′, now"), [sweep = sweep_, recording, now](VertexId vertex) {
             return now.hasSwept(*recording, vertex) ? formatWide(now.valueOf(*recording, *sweep, vertex))
                                                     : QString();
         })});

    // Of a whole frontier, a cancellation is what most needs explaining.
    const auto frontier = recording->frontier(now.iteration);
    const auto cancelled = std::ranges::find_if(
        frontier, [this](const Visit& visit) { return study_->histories[pane()]->cancels(visit.vertex); });
    const VertexId vertex = now.visit                     ? now.visit->vertex
                            : cancelled != frontier.end() ? cancelled->vertex
                                                          : frontier.back().vertex;
    state_->showRow(study_->numbering().numberOf(vertex));
    showEquation(vertex);
}

void TraverseResults::showEquation(VertexId vertex)
{
    equation_->setText(equationText(*study_, pane(), *sweep_, vertex));
}

} // namespace wayfront
