#include "job_runner.h"

#include "maps/messages.h"

namespace wayfront {

JobRunner::JobRunner(QObject* parent) : QObject(parent)
{
    // One more, so that a new job need not wait for the old one to notice that it should stop.
    pool_.setMaxThreadCount(2);
}

JobRunner::~JobRunner()
{
    stop_.request_stop();
    pool_.waitForDone();
}

void JobRunner::launch(const QString& title, std::function<Delivery(const Task&)> job)
{
    stop_.request_stop();
    stop_ = {};
    title_ = title;
    busy_ = true;
    Q_EMIT busyChanged();

    pool_.start([this, job = std::move(job), token = stop_.get_token()] {
        const auto onProgress = [this, token, shown = 0.0](double share) mutable {
            if (std::abs(share - shown) >= 0.01) {
                shown = share;
                post(token, [this, share] { Q_EMIT progressed(share); });
            }
        };
        Delivery delivery;
        try {
            const Task task{token, onProgress};
            task.throwIfStopped();
            delivery = job(task);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception&) {
            delivery = [this, message = currentErrorText(Audience::window)] { Q_EMIT failed(message); };
        }
        post(token, [this, delivery] {
            busy_ = false;
            delivery();
            Q_EMIT busyChanged();
        });
    });
}

void JobRunner::post(const std::stop_token& job, std::function<void()> action)
{
    const auto runIfCurrent = [job, action = std::move(action)] {
        if (!job.stop_requested())
            action();
    };
    QMetaObject::invokeMethod(this, runIfCurrent, Qt::QueuedConnection);
}

void JobRunner::cancel()
{
    if (!busy_)
        return;
    abandon();
    Q_EMIT cancelled();
}

void JobRunner::abandon()
{
    stop_.request_stop();
    if (std::exchange(busy_, false))
        Q_EMIT busyChanged();
}

void JobRunner::abandonAndWait()
{
    abandon();
    pool_.waitForDone();
}

} // namespace wayfront
