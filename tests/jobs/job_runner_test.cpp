#include "support/suite.h"
#include "ui/document/job_runner.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

using namespace wayfront;

class JobRunnerTest : public QObject {
    Q_OBJECT

    /// A job that holds this releases `ended` when its thread lets go of it, which is after it has posted its
    /// result. Whatever is going to be delivered is then in the event queue.
    static std::shared_ptr<QSemaphore> signalOfEnd(QSemaphore& ended)
    {
        return {&ended, [](QSemaphore* semaphore) { semaphore->release(); }};
    }

private Q_SLOTS:
    void theNewestRequestWins()
    {
        QSemaphore started;
        QSemaphore gate;
        QSemaphore ended;
        QList<int> delivered;
        JobRunner runner;
        const auto deliver = [&](int value) { delivered << value; };
        // This one ignores its stop token, and finishes last.
        runner.start(
            "old",
            [&, held = signalOfEnd(ended)](const Task&) {
                started.release();
                gate.acquire();
                return 1;
            },
            deliver);
        started.acquire();
        runner.start(
            "new", [](const Task&) { return QThread::currentThread() == qApp->thread() ? -1 : 2; }, deliver);
        QVERIFY(QTest::qWaitFor([&] { return !runner.busy(); }));
        gate.release();
        ended.acquire();
        QCoreApplication::sendPostedEvents();
        QCOMPARE(delivered, QList<int>{2});
    }

    void aResultOnItsWayIsDroppedByCancel()
    {
        QSemaphore finished;
        bool delivered = false;
        JobRunner runner;
        const QSignalSpy cancelled(&runner, &JobRunner::cancelled);
        runner.start(
            "job", [held = signalOfEnd(finished)](const Task&) { return 0; }, [&](int) { delivered = true; });
        finished.acquire();
        runner.cancel();
        QCoreApplication::sendPostedEvents();
        QVERIFY(!delivered && !runner.busy());
        QCOMPARE(cancelled.count(), 1);
    }

    void jobsInTurnAllRunAndInOrder()
    {
        QSemaphore gate;
        QList<int> ran;
        QList<int> delivered;
        JobRunner runner(JobRunner::Order::inTurn);
        const QSignalSpy failed(&runner, &JobRunner::failed);
        for (const int job : {1, 2, 3})
            runner.start(
                "job",
                [&, job](const Task&) {
                    gate.acquire();
                    ran << job;
                    if (job == 2)
                        throw std::runtime_error("broken");
                    return job;
                },
                [&](int value) { delivered << value; });
        gate.release(3);
        QVERIFY(QTest::qWaitFor([&] { return !runner.busy(); }));
        QCOMPARE(ran, QList({1, 2, 3}));
        QCOMPARE(delivered, QList({1, 3}));
        QCOMPARE(failed.count(), 1);
    }

    void aFailureBecomesAMessage()
    {
        JobRunner runner;
        const QSignalSpy failed(&runner, &JobRunner::failed);
        runner.start("job", [](const Task&) -> int { throw std::runtime_error("broken"); }, [](int) {});
        QVERIFY(QTest::qWaitFor([&] { return failed.count() == 1; }));
        QCOMPARE(failed.front().front().toString(), "broken");
        QVERIFY(!runner.busy());
    }
};

WAYFRONT_SUITE(JobRunnerTest)
#include "job_runner_test.moc"
