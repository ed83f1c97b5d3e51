#include "harness/window_walk.h"
#include "support/suite.h"

using namespace wayfront::test;

/// Apart from the translated walk, because a program keeps the language that it starts with.
class ClippingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nothingIsClippedInEnglish()
    {
        const QStringList faults = faultyTextsInWindow(false);
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }
};

WAYFRONT_SUITE(ClippingTest)
#include "clipping_test.moc"
