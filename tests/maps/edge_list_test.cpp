#include "harness/files.h"
#include "support/suite.h"

#include <QStringEncoder>

using namespace wayfront;
using namespace wayfront::test;

class EdgeListTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ordinaryFilesReadAsACleanOne_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QByteArray& bytes, const char* warning = "") {
            QTest::newRow(name) << bytes << warning;
        };
        const QString clean = "source,target,weight\n1,2,0.5\n2,10,1200\n";
        row("clean", clean.toUtf8());
        row("no header", "1,2,0.5\n2,10,1200");
        row("spaces", "  1   2 0.5\n2\t10  1.2e3 \n");
        row("spaces and a decimal comma", "1 2 0,5\n2 10 1200,0\n");
        row("tabs", "From\tTo\tCost\n1\t2\t0.5\n2\t10\t1200\n");
        row("bars", "u|v|w\n1|2|.5\n2|10|+1200\n");
        row("semicolons", "SOURCE;TARGET;WEIGHT\r\n1;2;0,5\r\n2;10;1200\r\n");
        row("semicolons, no header", "1;2;0,5\n2;10;1.200,0\n");
        row("Excel's separator line", "sep=;\nsource;target;weight\n1;2;0,5\n2;10;1 200\n");
        row("quotes and grouping",
            "\"source\",\"target\",\"weight\"\n\"1\",\"2\",\"0.5\"\n2, \"10\" ,\"1,200\"\n");
        row("old Mac line ends", "source,target,weight\r1,2,0.5\r2,10,1200\r");
        row("columns in another order",
            "Length (m),To Node,note,From Node\n0.5,2,\"a, \"\"b\"\"\nc\",1\n1200,10,,2\n");
        row("comments and blank rows",
            "# roads\n\nsource,target,weight\n,,\n1,2,0.5\n% more\n \n2,10,1200\n,,\n");
        row("empty columns", ",source,target,weight,,\n,1,2,0.5,,\n,2,10,1200,,\n");
        row("a header in a comment", "# to,from,cost\n2,1,0.5\n10,2,1200\n");
        row("a title", "Roads of 2026,,\n\nsource,target,weight\n1,2,0.5\n2,10,1200\n",
            "Title rows skipped: 1 (line 1)");
        row("a title with commas", "Roads, spring, draft\nsource,target,weight\n1,2,0.5\n2,10,1200\n",
            "Title rows skipped");
        row("a title and no header", "Roads from here to there and back\n1 2 0.5\n2 10 1200\n",
            "Title rows skipped");
        row("unknown names", "a,b,km\n1,2,0.5\n2,10,1200\n", "\"km\" is the cost");
        row("two files joined", "source,target,weight\n1,2,0.5\nsource,target,weight\n2,10,1200\n",
            "Repeated headers");
        row("UTF-8 mark", "\xef\xbb\xbf" + clean.toUtf8());
        row("UTF-16 with a mark",
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean));
        row("UTF-16 without", QStringEncoder(QStringEncoder::Utf16BE)(clean));
    }

    void ordinaryFilesReadAsACleanOne()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, warning);
        const Read read = readBytes("edges.csv", bytes);
        QCOMPARE(read.edges(), "1-2:0.5 2-10:1200");
        QCOMPARE(read.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(read.warnings, warning);
    }

    void badFilesNameTheirLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << message;
        };
        row("empty", "", "bad.csv: the file is empty");
        row("blank", " \n\n", "bad.csv: the file is empty");
        row("header alone", "source,target\n", "bad.csv: the table has a header but no rows");
        row("NaN", "1,2,3\n2,3,NaN\n", "bad.csv, line 2: \"column3\" must be a finite number");
        row("infinite", "u,v,cost\n1,2,inf\n", "line 2: \"cost\" must be a finite number");
        row("a word", "u,v,cost\n1,2,4\n1,3,far\n",
            "line 3: \"cost\" must be a finite number, but is \"far\"");
        row("a gap", "u,v,cost\n1,2,\n1,3,4\n", "line 2: \"cost\" has no value");
        row("cut off", "source,target,weight\n1,2,3\n2,3", "line 3: the file is cut off");
        row("cut off in a quote", "source,target\n1,\"two", "line 2: a quote is never closed");
        row("unquoted decimal commas", "source,target,weight\n1,2,0,5\n",
            "line 2: the row has 4 cells, but the header has 3");
        row("ambiguous comma", "source\ttarget\tweight\n1\t2\t1,234\n", "line 2: the comma in \"1,234\"");
        row("a stray byte in UTF-8", "Åre,Malmö\nLund\xff,Umeå\n", "line 2: the text is not valid UTF-8");
        row("one column", "hello\nworld\n", "needs two vertices in each row");
        row("binary", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0", 20), "not a text file");
        row("a matrix", "0,1,1\n1,0,0\n1,0,0\n", "adjacency matrix");

        row("JSON", "{\"nodes\": [1, 2]}", "does not read this format");
    }

    void badFilesNameTheirLineAndCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { readBytes("bad.csv", bytes); }), message);
    }

    void verticesAreInNumericOrderOnlyIfAllAreIntegers()
    {
        QCOMPARE(readBytes("a.csv", "10,9\n-3,100\n").labels(), "-3 9 10 100");
        QCOMPARE(readBytes("a.csv", "10,9\nx,100\n").labels(), "10 9 x 100");
    }

    void wordsAreLabelsUnlessTheyHeadTheFile()
    {
        QCOMPARE(readBytes("a.csv", "New York,Boston\nBoston,San Jose\n").labels(),
                 "New York Boston San Jose");
        QCOMPARE(readBytes("a.txt", "s u\nu v\nv t\n").ends(), "s-u u-v v-t");
        QCOMPARE(readBytes("a.csv", "u,v,2\nv,w,3\n").edges(), "u-v:2 v-w:3");
        QCOMPARE(readBytes("a.csv", "s,u,1\nu,v,2\n").edges(), "s-u:1 u-v:2");
    }

    void directionComesFromOptionsCommentsAndColumns()
    {
        QCOMPARE(readBytes("a.txt", "1 2\n", {.direction = Direction::directed}).ends(), "1>2");
        QCOMPARE(readBytes("a.txt", "# Directed graph\n1 2\n").ends(), "1>2");
        QCOMPARE(readBytes("a.txt", "# Undirected graph\n1 2\n").ends(), "1-2");
        QCOMPARE(readBytes("a.txt", "# Directed graph\n1 2\n", {.direction = Direction::undirected}).ends(),
                 "1-2");
        QCOMPARE(readBytes("a.csv", "Source,Target,Type\n1,2,Directed\n2,3,Undirected\n").ends(), "1>2 2-3");
        QCOMPARE(readBytes("a.csv", "source,target,oneway\n1,2,TRUE\n2,3,0\n").ends(), "1>2 2-3");
    }

    void loopsTwinsZerosAndLoneVerticesAreLegal()
    {
        const Read read = readBytes("a.csv", "source,target,weight\n1,1,2\n1,2,0\n1,2,4\n7,,\n");
        QCOMPARE(read.edges(), "1-1:2 1-2:0 1-2:4");
        QCOMPARE(read.labels(), "1 2 7");
        VERIFY_CONTAINS(read.warnings, "read as a vertex alone: 1 (line 5)");
    }

    void anyColumnCanBeTheWeight()
    {
        const QByteArray bytes = "id,source,target,weight,toll,slope\nA7,1,2,3,8,-1\n";
        const Read read = readBytes("a.csv", bytes, {.weight = "Toll"});
        QCOMPARE(read.edges(), "1-2:8");
        QCOMPARE(read.network.roadLabels.front(), "A7");
        QCOMPARE(readBytes("a.csv", bytes, {.weight = "slope"}).edges(), "1-2:-1");
        VERIFY_CONTAINS(errorOf([&] { read.network.usableAttribute("slope"); }),
                        "line 2: \"slope\" must not be negative");
        VERIFY_CONTAINS(errorOf([&] { readBytes("a.csv", bytes, {.weight = "time"}); }),
                        "the network has: weight, toll");
    }

    void codePagesAreGuessedWithAWarning()
    {
        const Read swedish = readBytes("a.csv", "G\xf6teborg,Bor\xe5s\n");
        QCOMPARE(swedish.labels(), "Göteborg Borås");
        VERIFY_CONTAINS(swedish.warnings, "Windows-1252");
        QCOMPARE(readBytes("a.csv", "\xce\xec\xf1\xea,\xd2\xee\xec\xf1\xea\n").labels(), "Омск Томск");
        const Read told = readBytes("a.csv", "\xc0,\xc1\n", {.encoding = "cp1251"});
        QCOMPARE(told.labels(), "А Б");
        QCOMPARE(told.warnings, "");
        VERIFY_CONTAINS(errorOf([] { readBytes("a.csv", "a,b\n\xff,c\n", {.encoding = "utf-8"}); }),
                        "line 2: the text is not valid utf-8");
    }
};

WAYFRONT_SUITE(EdgeListTest)
#include "edge_list_test.moc"
