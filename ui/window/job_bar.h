#pragma once

#include "ui/document/job_runner.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace wayfront {

/// The progress of the newest job, and the way to cancel it.
class JobBar : public QWidget {
public:
    JobBar();

    void watch(JobRunner& runner);
    bool busy() const { return !running_.isEmpty(); }
    void cancelNewest();

private:
    void refresh(JobRunner& runner);

    QLabel* title_;
    QProgressBar* progress_;
    QList<JobRunner*> running_;
    /// Quick jobs come and go without a flicker.
    QTimer showDelay_;
};

} // namespace wayfront
