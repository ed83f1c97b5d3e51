#include "job_bar.h"

#include "maps/messages.h"
#include "ui/widgets/form.h"

#include <QProgressBar>
#include <QToolButton>

namespace wayfront {

JobBar::JobBar() : title_(plainLabel({})), progress_(new QProgressBar)
{
    setObjectName("jobBar");
    title_->setWordWrap(false);
    progress_->setAccessibleName(Tr::tr("Progress"));
    progress_->setTextVisible(false);
    progress_->setFixedWidth(180);
    auto* cancel = new QToolButton;
    cancel->setText(Tr::tr("Cancel"));
    cancel->setStyleSheet("padding: 0 6px; text-decoration: underline");
    Form::describe(cancel, {"cancelJob", Tr::tr("Cancel"), Tr::tr("Stop this work (Esc)")});
    connect(cancel, &QToolButton::clicked, this, &JobBar::cancelNewest);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 8, 0);
    row->addWidget(title_);
    row->addWidget(progress_);
    row->addWidget(cancel);
    showDelay_.setSingleShot(true);
    showDelay_.setInterval(150);
    connect(&showDelay_, &QTimer::timeout, this, &QWidget::show);
    hide();
}

void JobBar::watch(JobRunner& runner)
{
    connect(&runner, &JobRunner::busyChanged, this, [this, &runner] { refresh(runner); });
    connect(&runner, &JobRunner::progressed, this, [this, &runner](double share) {
        if (busy() && running_.back() == &runner) {
            progress_->setMaximum(100);
            progress_->setValue(qRound(share * 100));
        }
    });
}

void JobBar::refresh(JobRunner& runner)
{
    running_.removeAll(&runner);
    if (runner.busy())
        running_ << &runner;
    if (!busy()) {
        showDelay_.stop();
        hide();
        return;
    }
    title_->setText(running_.back()->title() + "…");
    progress_->setRange(0, 0);
    if (!showDelay_.isActive())
        showDelay_.start();
}

void JobBar::cancelNewest()
{
    if (busy())
        running_.back()->cancel();
}

} // namespace wayfront
