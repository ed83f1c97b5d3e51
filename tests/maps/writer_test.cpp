#include "harness/files.h"
#include "maps/files/output_file.h"
#include "maps/writers/csv_writer.h"
#include "maps/writers/tables.h"
#include "support/suite.h"

#include <QDir>

using namespace wayfront;
using namespace wayfront::test;

class WriterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesStayText()
    {
        writeCsv(scratchPath("out.csv"),
                 [](RowWriter& out) { out.row("=1+1", "@x", "-2+3", "-12#0", "a,\"b\"", "", 7, 0.1 + 0.2); });
        QCOMPARE(bytesOf(scratchPath("out.csv")), "'=1+1,'@x,'-2+3,-12#0,\"a,\"\"b\"\"\",,7,0.3\n");
    }

    void theRoadTableReadsBack()
    {
        const Read first = readBytes("in.csv", "source,target,oneway,weight\n\"a,1\",Ö,yes,0.25\nÖ,c,no,3\n");
        writeCsv(scratchPath("out.csv"), [&](RowWriter& out) { writeRoadTable(out, first.network); });
        QCOMPARE(readBytes("again.csv", bytesOf(scratchPath("out.csv"))).edges(), "a,1>Ö:0.25 Ö-c:3");
    }

    void aFailedWriteLeavesTheOldFileWhole()
    {
        const QString path = scratchFile("kept.csv", "old");
        const auto failHalfway = [](RowWriter& out) {
            out.row("new");
            throw Cancelled();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeCsv(path, failHalfway));
        QCOMPARE(bytesOf(path), "old");
        QCOMPARE(QDir(scratchPath("")).entryList({"kept*"}).size(), 1);
        VERIFY_CONTAINS(errorOf([] { checkWritable(scratchPath("nowhere/out.csv")); }),
                        "its folder does not exist");
    }
};

WAYFRONT_SUITE(WriterTest)
#include "writer_test.moc"
