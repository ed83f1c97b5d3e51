#include "core/support/random.h"
#include "fuzz/every_reader.h"
#include "harness/files.h"
#include "support/suite.h"

#include <QDir>

using namespace wayfront;
using namespace wayfront::test;

class DamagedFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySeedIsReadAndSurvivesDamage()
    {
        const QFileInfoList seeds = QDir("tests/fuzz/seeds").entryInfoList(QDir::Files);
        QVERIFY(seeds.size() > 15);
        Random random(1);
        for (const QFileInfo& seed : seeds) {
            QVERIFY2(readByName(seed.filePath()), qPrintable(seed.fileName()));
            const QByteArray whole = bytesOf(seed.filePath());
            const auto place = [&] {
                return static_cast<qsizetype>(random.below(static_cast<std::size_t>(whole.size())));
            };
            for (int round = 0; round < 30; ++round) {
                readByName(scratchFile(seed.fileName(), whole.left(place())));
                readByName(scratchFile(seed.fileName(),
                                       QByteArray(whole).replace(place(), 2, whole.mid(place(), 5))));
            }
        }
    }

    // Found by fuzzing.
    void aTableOfOnlyHeadersIsRefused()
    {
        VERIFY_CONTAINS(errorOf([] { readBytes("a.csv", "source,target\nsource,target\n"); }), "no vertices");
    }

    void aFileThatIsCutOffSaysSo()
    {
        for (const char* name : {"triangle.graphml", "triangle.gexf", "triangle.gml", "triangle.dot",
                                 "triangle.mtx", "cross.geojson", "two-mode.net"}) {
            const QByteArray whole = bytesOf(QString("tests/fuzz/seeds/") + name).trimmed();
            VERIFY_CONTAINS(errorOf([&] { readBytes(name, whole.left(whole.lastIndexOf('\n') + 1)); }),
                            "cut off");
        }
    }

    void greedyFilesAreRefusedWithinLittleMemory_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QByteArray words;
        for (int word = 0; word < 20'000; ++word)
            words += ' ' + QByteArray::number(word);
        QByteArray entities = "<!DOCTYPE graphml [<!ENTITY e0 \"aaaaaaaaaa\">";
        for (int level = 1; level < 12; ++level)
            entities += "<!ENTITY e" + QByteArray::number(level) + " \"" +
                        ("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "\">";
        QTest::newRow("a.net limit") << QByteArray("*Vertices 49000000\n*Edges\n1 2\n");
        QTest::newRow("a.mtx limit") << QByteArray(
            "%%MatrixMarket matrix coordinate pattern general\n49000000 49000000 1\n1 2\n");
        QTest::newRow("b.mtx cut") << QByteArray(
            "%%MatrixMarket matrix array real general\n9000000 9000000\n1\n");
        QTest::newRow("a.gr limit") << QByteArray("p sp 49000000 1\na 1 2 3\n");
        QTest::newRow("a.hgr limit") << QByteArray("1 49000000\n1 2\n");
        QTest::newRow("a.dot limit") << "graph { {" + words + "} -- {" + words + "} }";
        QTest::newRow("b.dot limit") << "graph " + QByteArray(100'000, '{');
        QTest::newRow("a.gml limit") << "graph [ " + QByteArray("a [ ").repeated(100'000);
        QTest::newRow("a.gexf limit") << "<gexf>" + QByteArray("<a>").repeated(100'000);
        QTest::newRow("a.graphml limit")
            << entities + "]><graphml><graph><node id=\"&e11;\"/></graph></graphml>";
    }

    void greedyFilesAreRefusedWithinLittleMemory()
    {
        QFETCH(QByteArray, bytes);
        const QStringList tag = QString(QTest::currentDataTag()).split(' ');
        const Run run = runProgram({"info", scratchFile(tag[0], bytes)}, 250);
        VERIFY_CONTAINS(run.err, tag[1]);
        QCOMPARE(run.exitCode, 1);
    }
};

WAYFRONT_SUITE(DamagedFilesTest)
#include "damaged_files_test.moc"
