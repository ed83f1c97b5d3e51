#pragma once

#include <wayfront/support/task.h>

#include <QObject>
#include <QThreadPool>

#include <deque>
#include <memory>

namespace wayfront {

/// Runs work off the UI thread, one job at a time.
class JobRunner : public QObject {
    Q_OBJECT

public:
    /// What happens when a job is started while another runs.
    enum class Order {
        /// The older job is told to stop, and whatever it still yields is dropped.
        newestWins,
        /// The newer job waits until the older has ended. Work that writes files needs this, as two writes
        /// that overlap can land in either order.
        inTurn
    };

    explicit JobRunner(Order order = Order::newestWins);
    ~JobRunner() override;

    /// `work(task)` runs on another thread, and must hold what it reads by value or by shared pointer.
    /// `done(result)` then runs on this one.
    template <class Work, class Done>
    void start(const QString& title, Work work, Done done)
    {
        launch(title, [work = std::move(work), done = std::move(done)](const Task& task) -> Delivery {
            auto result = std::make_shared<decltype(work(task))>(work(task));
            return [result, done] { done(std::move(*result)); };
        });
    }

    /// From inside a job: runs `action` on the UI thread, unless the job has been overtaken by then.
    void post(const std::stop_token& job, std::function<void()> action);

    /// Stops the job, and says so with `cancelled`. A job that waits its turn then begins.
    void cancel();
    /// Stops the job and drops those that wait, without a signal, as when what they work on is gone.
    void abandon();
    /// The same, and returns only once it has ended.
    void abandonAndWait();

    bool busy() const { return busy_; }
    const QString& title() const { return title_; }

Q_SIGNALS:
    void busyChanged();
    void progressed(double share);
    void failed(const QString& message);
    void cancelled();

private:
    using Delivery = std::function<void()>;

    using Job = std::function<Delivery(const Task&)>;

    void launch(const QString& title, Job job);
    void launchWaiting();

    Order order_;
    std::deque<std::pair<QString, Job>> waiting_;

    QThreadPool pool_;
    std::stop_source stop_;
    QString title_;
    bool busy_ = false;
};

} // namespace wayfront
