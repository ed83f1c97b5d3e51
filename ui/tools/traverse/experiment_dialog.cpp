#include "experiment_dialog.h"

#include "maps/messages.h"
#include "maps/writers/csv_writer.h"
#include "maps/writers/tables.h"
#include "ui/export/experiment_chart.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/series_chart.h"

#include <QProgressBar>

namespace wayfront {

ExperimentDialog::ExperimentDialog(const Theme& theme, QWidget* parent)
    : QDialog(parent), theme_(theme), progress_(new QProgressBar),
      chart_(new SeriesChart("ratioChart", Tr::tr("CCS's iterations over BFS's"), 260)),
      table_(new ResultTable("ratios", Tr::tr("Mean iterations")))
{
    setObjectName("experimentDialog");
    setWindowTitle(Tr::tr("The paper's experiment"));
    setAttribute(Qt::WA_DeleteOnClose);
    chart_->setAxisTitles(Tr::tr("Extra edges"), chart_->accessibleName());
    auto* controls = new QWidget;
    auto* form = new Form(controls);
    form->addHeading(Tr::tr("BFS against CCS"),
                     Tr::tr("Each graph is a star of chains, numbered at random, with random edges added. "
                            "Both traversals run from the same random vertex."));
    rays_ = form->addSpinBox({"rays", Tr::tr("Rays"), Tr::tr("The chains that leave the centre")}, 1, 1000,
                             static_cast<int>(shown_.rays));
    rayLength_ = form->addSpinBox({"rayLength", Tr::tr("Ray length"), Tr::tr("The vertices in each chain")},
                                  1, 1000, static_cast<int>(shown_.rayLength));
    randomLengths_ = form->addCheckBox({"randomLengths", Tr::tr("Rays of random lengths"),
                                        Tr::tr("As many vertices in all, shared out by chance")});
    graphs_ = form->addSpinBox(
        {"graphs", Tr::tr("Graphs"), Tr::tr("For each point of the chart; the paper takes 10,000")}, 1,
        1'000'000, 2000);
    save_ = form->addButton({"saveExperiment", Tr::tr("Save the chart or table…"),
                             Tr::tr("The chart as PNG, JPEG, SVG or PDF, or the table as CSV")});
    stop_ = form->addButton({"stopExperiment", Tr::tr("Cancel"), Tr::tr("Stop this run")});
    progress_->setTextVisible(false);
    progress_->setAccessibleName(Tr::tr("Progress"));
    form->addRow(progress_);
    note_ = form->addNote("experimentNote", "hint");

    fixWidth(*controls, 270);
    auto* grid = new QGridLayout(this);
    grid->addWidget(controls, 0, 0, 2, 1);
    grid->addWidget(chart_, 0, 1);
    grid->addWidget(table_, 1, 1);
    resize(820, 500);

    for (QSpinBox* box : {rays_, rayLength_, graphs_})
        connect(box, &QSpinBox::valueChanged, this, &ExperimentDialog::run);
    connect(randomLengths_, &QCheckBox::toggled, this, &ExperimentDialog::run);
    for (QPushButton* button : {save_, stop_})
        button->setAutoDefault(false);
    connect(save_, &QPushButton::clicked, this, &ExperimentDialog::save);
    connect(stop_, &QPushButton::clicked, &jobs_, &JobRunner::cancel);
    connect(&jobs_, &JobRunner::progressed, this,
            [this](double share) { progress_->setValue(qRound(share * 100)); });
    connect(&jobs_, &JobRunner::failed, this,
            [this](const QString& message) { setNote(note_, asSentence(message)); });
    connect(&jobs_, &JobRunner::cancelled, this,
            [this] { setNote(note_, Tr::tr("Cancelled. What is shown is from before.")); });
    connect(&jobs_, &JobRunner::busyChanged, this, [this] {
        progress_->setValue(0);
        progress_->setVisible(busy());
        stop_->setVisible(busy());
        save_->setEnabled(!busy() && !series_.empty());
    });
    run();
}

ExperimentOptions ExperimentDialog::options() const
{
    const auto count = [](const QSpinBox* box) { return static_cast<std::size_t>(box->value()); };
    return {{count(rays_), count(rayLength_), 0, randomLengths_->isChecked()}, count(graphs_)};
}

void ExperimentDialog::run()
{
    setNote(note_, {});
    jobs_.start(
        {}, [options = options()](const Task& task) { return runExperimentSeries(options, task); },
        [this, star = options().star](std::vector<ExperimentResult> series) {
            shown_ = star;
            series_ = std::move(series);
            showSeries();
        });
}

void ExperimentDialog::showSeries()
{
    const auto column = [this](const QString& heading, double (*value)(const ExperimentResult&)) {
        return ResultColumn::numbers(
            heading,
            [series = series_, value](std::size_t row) { return std::round(value(series[row]) * 100) / 100; },
            formatNumber);
    };
    table_->setRows(
        series_.size(),
        {column(Tr::tr("Extra edges"),
                [](const ExperimentResult& result) { return static_cast<double>(result.extraEdges); }),
         column(Tr::tr("BFS, mean"),
                [](const ExperimentResult& result) { return result.meanOf(result.bfsIterations); }),
         column(Tr::tr("CCS, mean"),
                [](const ExperimentResult& result) { return result.meanOf(result.ccsIterations); }),
         column(Tr::tr("Ratio"), [](const ExperimentResult& result) { return result.ratio(); })});
    SeriesChart::Line line;
    for (const ExperimentResult& result : series_)
        line.points.emplace_back(static_cast<double>(result.extraEdges), result.ratio());
    chart_->setLines({line}, theme_);
    setNote(note_, Tr::tr("Each graph has %n (vertex|vertices).", nullptr, shown_.vertexCount()));
}

void ExperimentDialog::save()
{
    askToSave(this, Tr::tr("Save the experiment"), Tr::tr("Chart (*.png *.jpg *.svg *.pdf);;Table (*.csv)"),
              "experiment.png", [this](const QString& path) {
                  // Both are small, so they need no job.
                  try {
                      Warnings warnings;
                      if (path.endsWith(".csv", Qt::CaseInsensitive))
                          writeCsv(path, [&](RowWriter& out) { writeExperimentTable(out, series_); });
                      else
                          writeArtwork(path, experimentChart(series_, shown_, {}, {}, theme_), warnings);
                      setNote(note_, Tr::tr("Saved %1").arg(path));
                  } catch (const Failure& failure) {
                      setNote(note_, asSentence(failure.text(Audience::window)));
                  }
              });
}

} // namespace wayfront
