#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class DimacsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void arcsAreOneWayAndLoneVerticesStay()
    {
        const Read read =
            readBytes("by-content.txt", "c a comment\r\n\r\np sp 4 3\r\na 1 2 7\r\nA  2\t1 0\r\na 3 3 5");
        QCOMPARE(read.edges(), "1>2:7 2>1:0 3>3:5");
        QCOMPARE(read.labels(), "1 2 3 4");
        QCOMPARE(read.warnings, "");
    }

    void extraArcsAreReadWithAWarning()
    {
        VERIFY_CONTAINS(readBytes("a.gr", "p sp 2 1\na 1 2 1\na 2 1 1\n").warnings,
                        "promises 1 arc, but has 2");
    }

    void faultsAreNamed_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* text, const char* message) {
            QTest::newRow(message) << text << message;
        };
        row("p sp 3 2\na 1 2 1\n", "bad.gr, line 2: the file is cut off: it promises 2 arcs, but has 1");
        row("p sp 3 2\na 1 2 1\na 2", "line 3: the file is cut off");
        row("c only this\n", "there is no problem line");
        row("a 1 2 3\n", "line 1: an arc comes before the problem line");
        row("p sp 3 1\na 1 4 1\n", "line 2: vertices run from 1 to 3");
        row("p sp 3 1\na 1 2 far\n", "line 2: a weight must be a finite number");
        row("p max 3 1\n", "line 1: the problem line must be");
        row("p sp 4000000000 1\na 1 2 1\n", "more than the limit");
        row("p sp 40000000 1\na 1 2 1\n", "limit of a million isolated vertices");
        row("p sp 2 4000000000000\na 1 2 1\n", "it promises 4,000,000,000,000 arcs");
    }

    void faultsAreNamed()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { readBytes("bad.gr", text.toUtf8()); }), message);
    }
};

WAYFRONT_SUITE(DimacsTest)
#include "dimacs_test.moc"
