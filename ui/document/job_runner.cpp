#include "job_runner.h"

#include "maps/messages.h"

namespace wayfront {

JobRunner::JobRunner(Order order) : order_(order)
{
    // With a second thread, a new job need not wait for the old one to notice that it should stop.
    pool_.setMaxThreadCount(order == Order::newestWins ? 2 : 1);
}

JobRunner::~JobRunner()
{
    stop_.request_stop();
    pool_.waitForDone();
}

void JobRunner::launch(const QString& title, Job job)
{
    if (order_ == Order::inTurn && busy_) {
        waiting_.emplace_back(title, std::move(job));
        return;
    }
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
            // What is started during the delivery must go behind those that wait.
            const bool others = !waiting_.empty();
            busy_ = others;
            delivery();
            if (others)
                launchWaiting();
            Q_EMIT busyChanged();
        });
    });
}

void JobRunner::launchWaiting()
{
    if (waiting_.empty())
        return;
    auto [title, job] = std::move(waiting_.front());
    waiting_.pop_front();
    busy_ = false;
    launch(title, std::move(job));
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
    auto waiting = std::exchange(waiting_, {});
    abandon();
    Q_EMIT cancelled();
    waiting_ = std::move(waiting);
    launchWaiting();
}

void JobRunner::abandon()
{
    waiting_.clear();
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
