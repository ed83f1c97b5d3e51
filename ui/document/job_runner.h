#pragma once

#include <wayfront/support/task.h>

#include <QObject>
#include <QThreadPool>

#include <memory>

namespace wayfront {

/// Runs work off the UI thread, one job at a time. The newest request wins: an older job is told to stop, and
/// whatever it still yields is dropped.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);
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

    /// Stops the job, and says so with `cancelled`.
    void cancel();
    /// Stops the job without a word, as when what it worked on is gone.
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

    void launch(const QString& title, std::function<Delivery(const Task&)> job);

    QThreadPool pool_;
    std::stop_source stop_;
    QString title_;
    bool busy_ = false;
};

} // namespace wayfront
