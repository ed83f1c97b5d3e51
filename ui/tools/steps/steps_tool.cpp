#include "steps_tool.h"

#include "core/routing/plan.h"
#include "ui/widgets/pseudocode_view.h"

namespace wayfront {
namespace {

QString aboutTraced(Traced algorithm, const Network& network)
{
    switch (algorithm) {
    case Traced::dijkstra:
        return Tr::tr("It settles vertices from the nearest outwards. Beside each is d, the shortest way to "
                      "it so far.");
    case Traced::alt:
        return Tr::tr("Dijkstra's algorithm, led by h: a lower bound on what is left, from distances to a "
                      "few landmarks. Beside each vertex is d + h.");
    case Traced::revTree:
        return Tr::tr("The cheapest route within a limit. Edges and vertices show %1 / %2.")
            .arg(toQString(network.costAttribute),
                 toQString(defaultResource(network, network.costAttribute)));
    case Traced::assembly:
        return Tr::tr("All distances at once: remove the vertices, with shortcuts for the ways through them, "
                      "and then put them back.");
    case Traced::reachability:
        return Tr::tr(
            "Who can reach whom. Each round doubles the length of the paths that the matrix knows.");
    case Traced::hFindMcs:
        return Tr::tr("The maximal all-ones submatrices. Rows are vertices, and columns hyperedges, or in a "
                      "graph the heads of arcs.");
    case Traced::hFindMib:
        break;
    }
    return Tr::tr("The maximal induced bicliques, each grown from the edge between the first vertices of its "
                  "two sides.");
}

} // namespace

StepsTool::StepsTool(const ToolContext& context)
    : Tool(context, "steps", Tr::tr("Steps"),
           Tr::tr("Dijkstra, ALT, RevTree and the rest, one step at a time")),
      form_(new Form(this))
{
    form_->addHeading(Tr::tr("Step by step"), {});
    algorithm_ = form_->addComboBox({"algorithm", Tr::tr("Algorithm"),
                                     Tr::tr("The steps are those of the code that the other tools run")});
    for (int value = 0; value <= static_cast<int>(Traced::hFindMib); ++value)
        algorithm_->addItem(tracedName(static_cast<Traced>(value)), value);
    about_ = form_->addNote("about", "hint");
    ends_ = {form_->addField(
                 {"from", Tr::tr("From"), Tr::tr("A vertex's label, or LAT,LON. You can also drag the pin.")},
                 new VertexField(document())),
             form_->addField(
                 {"to", Tr::tr("To"), Tr::tr("A vertex's label, or LAT,LON. You can also click the map.")},
                 new VertexField(document()))};
    QLabel* problem = form_->addNote("endProblem", "problem");
    landmarks_ =
        form_->addSpinBox({"landmarks", Tr::tr("Landmarks"), Tr::tr("More give better bounds")}, 0, 16, 0);
    landmarks_->setSpecialValueText(Tr::tr("Automatic"));
    limit_ = form_->addField({"limit", Tr::tr("Limit"), Tr::tr("How much of the resource a route may use")},
                             amountBox());
    limit_->setSpecialValueText(Tr::tr("1.2 × the least"));
    createResults();

    connect(algorithm_, &QComboBox::activated, this, [this] {
        trace_.reset();
        showControls();
        rerun();
    });
    for (VertexField* end : ends_) {
        connect(end, &VertexField::problem, problem,
                [problem](const QString& message) { setNote(problem, message); });
        connect(end, &VertexField::entered, this, [this] {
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
    const auto [source, target] = document().farApart();
    ends_[0]->setVertex(source);
    ends_[1]->setVertex(target);
    limit_->setValue(0);
    if (document().network().hypergraph)
        algorithm_->setCurrentIndex(static_cast<int>(Traced::hFindMcs));
    showControls();
}

void StepsTool::showControls()
{
    const auto algorithm = chosen<Traced>(algorithm_);
    setNote(about_, aboutTraced(algorithm, document().network()));
    form_->setRowVisible(ends_[0], isSearch(algorithm) || algorithm == Traced::reachability);
    form_->setRowVisible(ends_[1], isSearch(algorithm));
    form_->setRowVisible(landmarks_, algorithm == Traced::alt);
    form_->setRowVisible(limit_, algorithm == Traced::revTree);
}

TraceRequest StepsTool::request() const
{
    return {chosen<Traced>(algorithm_), ends_[0]->vertex(), ends_[1]->vertex(),
            static_cast<std::size_t>(landmarks_->value()), limit_->value()};
}

void StepsTool::run()
{
    const auto work = [open = document().current(), request = request()](const Task& task) {
        return recordTrace(open, request, task);
    };
    jobs().start(Tr::tr("Recording the steps"), work, [this](std::shared_ptr<const Trace> trace) {
        trace_.reset();
        const std::size_t count = trace->size();
        const bool figure = document().canvas()->drawing().textbookSized;
        playback_.setSteps(
            static_cast<int>(count) - 1,
            [count](int step) {
                return Tr::tr("Step %1 of %2").arg(formatCount(step + 1), formatCount(count));
            },
            figure);
        playback_.seek(0);
        trace_ = std::move(trace);
        pseudocode_->setLines(trace_->pseudocode());
        showStep();
        if (!figure && isVisible())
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
    const auto algorithm = chosen<Traced>(algorithm_);
    if ((isSearch(algorithm) || algorithm == Traced::reachability) &&
        (pick.vertex != noVertex || !document().canvas()->drawing().textbookSized))
        markerDragged(isSearch(algorithm) ? 1 : 0, pick);
}

void StepsTool::markerDragged(int handle, const Pick& pick)
{
    VertexField& end = *ends_[static_cast<std::size_t>(handle)];
    if (end.vertex() == pick.nearestVertex)
        return;
    end.setVertex(pick.nearestVertex);
    rerunWhenIdle();
}

Animation StepsTool::animation() const
{
    return trace_ ? traceAnimation(document().canvas(), trace_) : Animation();
}

Animation traceAnimation(const std::shared_ptr<const Canvas>& canvas,
                         const std::shared_ptr<const Trace>& trace)
{
    return animationOf(trace->size(), canvas->drawing().textbookSized,
                       [=](std::size_t step) { return Figure{trace->narrated(step, *canvas).scene}; });
}

TableWriter StepsTool::table() const
{
    if (!trace_)
        return {};
    return [trace = trace_](RowWriter& out) { writeStepTable(out, *trace); };
}

void writeStepTable(RowWriter& out, const Trace& trace)
{
    out.row("step", "line", "sentence");
    for (std::size_t step = 0; step < trace.size(); ++step) {
        const StepText text = trace.text(step);
        out.row(step + 1, text.line + 1, text.sentence.toStdString());
    }
}

} // namespace wayfront
