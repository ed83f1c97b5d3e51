#include "steps_tool.h"

#include "ui/widgets/pseudocode_view.h"

namespace wayfront {

StepsTool::StepsTool(const ToolContext& context)
    : Tool(context, "steps", Tr::tr("Steps"),
           Tr::tr("Dijkstra, ALT, RevTree and the rest, one step at a time")),
      form_(new Form(this))
{
    form_->addHeading(Tr::tr("Step by step"), {});
    fields().edit(settings_.list());
    SettingFields::Choices<const StepAlgorithm*> algorithms;
    for (const StepAlgorithm& each : stepAlgorithms())
        algorithms.emplace_back(each.name, &each);
    QComboBox* algorithm =
        fields().addChoice(*form_,
                           {"algorithm", Tr::tr("Algorithm"),
                            Tr::tr("The steps are those of the code that the other tools run")},
                           settings_.algorithm, algorithms);
    about_ = form_->addNote("about", "hint");
    ends_ = {form_->addField(
                 {"from", Tr::tr("From"), Tr::tr("A vertex's label, or LAT,LON. You can also drag the pin.")},
                 new PlaceField(document(), fields(), settings_.from)),
             form_->addField(
                 {"to", Tr::tr("To"), Tr::tr("A vertex's label, or LAT,LON. You can also click the map.")},
                 new PlaceField(document(), fields(), settings_.to))};
    QLabel* problem = form_->addNote("endProblem", "problem");
    landmarks_ =
        fields().addSpinBox(*form_, {"landmarks", Tr::tr("Landmarks"), Tr::tr("More give better bounds")},
                            settings_.landmarks, Tr::tr("Automatic"));
    limit_ = fields().addAmount(
        *form_, {"limit", Tr::tr("Limit"), Tr::tr("How much of the resource a route may use")},
        settings_.limit, Tr::tr("1.2 × the least"));
    createResults();

    connect(algorithm, &QComboBox::activated, this, [this] {
        trace_.reset();
        settingsShown();
        rerun();
    });
    for (PlaceField* end : ends_) {
        connect(end, &PlaceField::problem, problem,
                [problem](const QString& message) { setNote(problem, message); });
        connect(end, &PlaceField::entered, this, [this] {
            view().setFocus();
            rerun();
        });
    }
    connect(landmarks_, &QSpinBox::valueChanged, this, &StepsTool::rerun);
    connect(limit_, &QDoubleSpinBox::valueChanged, this, &StepsTool::rerun);
    connect(&playback_, &Playback::stepChanged, this, &StepsTool::showStep);
    // Another algorithm's steps must not stay on under this one's name.
    for (const auto signal : {&JobRunner::busyChanged, &JobRunner::cancelled})
        connect(&jobs(), signal, this, [this] {
            if (!trace_ && !jobs().busy())
                Q_EMIT changed();
        });
}

void StepsTool::createResults()
{
    results_ = new QWidget(this);
    results_->hide();
    pseudocode_ = new PseudocodeView;
    heading_ = plainLabel({}, "section");
    matrix_ = new MatrixView("stepMatrix");
    data_ = new ResultTable("stepData", Tr::tr("The algorithm's data"));
    matrix_->setMinimumSize(280, 220);
    auto* column = new QVBoxLayout(results_);
    column->setContentsMargins(14, 12, 14, 12);
    column->addWidget(pseudocode_);
    column->addWidget(heading_);
    column->addWidget(matrix_, 3);
    column->addWidget(data_, 2);
    connect(data_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        if (trace_ && shown_.verticesOfRow)
            view().keepInView({.vertices = shown_.verticesOfRow(row)});
    });
    connect(matrix_, &MatrixView::cellChosen, this, [this](Cell cell) {
        if (trace_)
            view().keepInView({.vertices = {toId<VertexId>(cell.row)}});
    });
}

void StepsTool::reset()
{
    trace_.reset();
    playback_.setSteps(0, {});
    settings_.suit(document().suggestions());
}

void StepsTool::settingsShown()
{
    const StepAlgorithm& algorithm = *settings_.algorithm;
    setNote(about_, algorithm.about(document().network()));
    form_->setRowVisible(ends_[0], algorithm.takes.from);
    form_->setRowVisible(ends_[1], algorithm.takes.to);
    form_->setRowVisible(landmarks_, algorithm.takes.landmarks);
    form_->setRowVisible(limit_, algorithm.takes.limit);
}

void StepsTool::run()
{
    const auto work = [open = document().current(), settings = settings_](const Task& task) {
        return settings.algorithm->record(open, settings, task);
    };
    jobs().start(Tr::tr("Recording the steps"), work, [this](std::shared_ptr<const Trace> trace) {
        trace_.reset();
        const std::size_t count = trace->size();
        const bool small = document().canvas()->drawing().textbookSized;
        playback_.setSteps(
            static_cast<int>(count) - 1,
            [count](int step) {
                return Tr::tr("Step %1 of %2").arg(formatCount(step + 1), formatCount(count));
            },
            small);
        playback_.seek(0);
        trace_ = std::move(trace);
        pseudocode_->setLines(trace_->pseudocode());
        showStep();
        if (!small && isVisible())
            playback_.play();
    });
}

void StepsTool::showStep()
{
    if (!trace_)
        return;
    const auto step = static_cast<std::size_t>(playback_.step());
    shown_ = trace_->narrated(step, *document().canvas());
    pseudocode_->light(trace_->text(step).line);
    heading_->setText(shown_.heading);
    matrix_->setVisible(shown_.matrix.rows > 0);
    matrix_->setPicture(shown_.matrix);
    data_->setVisible(!shown_.columns.empty());
    data_->setRows(shown_.rows, shown_.columns);
    data_->showRow(shown_.currentRow);
    Q_EMIT changed();
}

void StepsTool::mapClicked(const Pick& pick)
{
    const StepAlgorithm::Takes& takes = settings_.algorithm->takes;
    if (takes.from && (pick.vertex != noVertex || !document().canvas()->drawing().textbookSized))
        markerDragged(takes.to ? 1 : 0, pick);
}

void StepsTool::markerDragged(int handle, const Pick& pick)
{
    PlaceField& end = *ends_[static_cast<std::size_t>(handle)];
    if (end.vertex() == pick.nearestVertex)
        return;
    end.setPlace(pick.nearestVertex);
    rerunWhenIdle();
}

Animation StepsTool::animation() const
{
    return trace_ ? traceAnimation(document().canvas(), trace_) : Animation();
}

TableWriter StepsTool::table() const
{
    return trace_ ? stepTable(trace_) : TableWriter();
}

} // namespace wayfront
