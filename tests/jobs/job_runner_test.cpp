#include "support/suite.h"
#include "ui/document/job_runner.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

using namespace wayfront;

class JobRunnerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theNewestRequestWins()
    {
        QSemaphore started;
        QSemaphore gate;
        QList<int> delivered;
        JobRunner runner;
        const auto deliver = [&](int value) { delivered << value; };
        // This one ignores its stop token, and finishes last.
        runner.start(
            "old",
            [&](const Task&) {
                started.release();
                gate.acquire();
                started.release();
                return 1;
            },
            deliver);
        started.acquire();
        runner.start(
            "new", [](const Task&) { return QThread::currentThread() == qApp->thread() ? -1 : 2; }, deliver);
        QVERIFY(QTest::qWaitFor([&] { return !runner.busy(); }));
        gate.release();
        started.acquire();
        QTest::qWait(30);
        QCOMPARE(delivered, QList<int>{2});
    }

    void aResultOnItsWayIsDroppedByCancel()
    {
        QSemaphore finished;
        bool delivered = false;
        JobRunner runner;
        const QSignalSpy cancelled(&runner, &JobRunner::cancelled);
        runner.start(
            "job",
            [&](const Task&) {
                finished.release();
                return 0;
            },
            [&](int) { delivered = true; });
        finished.acquire();
        runner.cancel();
        QTest::qWait(30);
        QVERIFY(!delivered && !runner.busy());
        QCOMPARE(cancelled.count(), 1);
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
