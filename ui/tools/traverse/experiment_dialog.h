#pragma once

#include "core/traversal/experiment.h"
#include "ui/document/job_runner.h"
#include "ui/scene/theme.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

#include <QDialog>

class QProgressBar;

namespace wayfront {

class SeriesChart;

/// Prolubnikov's experiment. It needs no open graph, so it has a window of its own, which deletes itself.
class ExperimentDialog : public QDialog {
public:
    ExperimentDialog(const Theme& theme, QWidget* parent);

    bool busy() const { return jobs_.busy(); }

private:
    ExperimentOptions options() const;
    void run();
    void showSeries();
    void save();

    const Theme& theme_;
    QSpinBox* rays_;
    QSpinBox* rayLength_;
    QCheckBox* randomLengths_;
    QSpinBox* graphs_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QPushButton* save_;
    QLabel* note_;
    SeriesChart* chart_;
    ResultTable* table_;
    StarShape shown_;
    std::vector<ExperimentResult> series_;
    JobRunner jobs_;
};

} // namespace wayfront
