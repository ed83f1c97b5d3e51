#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class AdjacencyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyWayToWriteOneGivesTheSameGraph()
    {
        for (const char* text :
             {",a,b,c\na,0,2.5,1\nb,2.5,0,0\nc,1,0,0\n", "name;a;b;c\na;;2,5;1\nb;2,5;;\nc;1;;\n",
              "a b c\na 0 2.5 1\nb 2.5 0 inf\nc 1 - 0\n",
              "My graph\n\na\tb\tc\n0\t2.5\t1\n2.5\t0\t0\n1\t0\t0\n", "a,0,2.5,1\nb,2.5,0,0\nc,1,0,0\n"})
            QCOMPARE(readBytes("m.csv", text).edges(), "a-b:2.5 a-c:1");
    }

    void oneThatIsNotSymmetricIsDirected()
    {
        const Read read = readBytes("m.txt", "0 1 0 0\n0 0 1 0\n1 0 0 0\n0 0 0 0\n");
        QCOMPARE(read.ends(), "1>2 2>3 3>1");
        QCOMPARE(read.network.vertexCount(), 4U);
        VERIFY_CONTAINS(read.warnings, "read as an adjacency matrix");
        QCOMPARE(readBytes("m.csv", ",a,b\na,3,1\nb,1,0\n", {.direction = Direction::directed}).edges(),
                 "a>a:3 a>b:1 b>a:1");
    }

    void threeByThreeNeedsTheOption()
    {
        const QByteArray text = "0,1,5\n2,0,3\n1,2,0\n";
        VERIFY_CONTAINS(errorOf([&] { readBytes("m.csv", text); }), "--table adjacency");
        QCOMPARE(readBytes("m.csv", text, {.table = TableKind::edges}).edges(), "0-1:5 2-0:3 1-2:0");
        QCOMPARE(readBytes("m.csv", text, {.table = TableKind::adjacency}).network.roads.size(), 6U);
    }

    void faultsAreNamed()
    {
        VERIFY_CONTAINS(
            errorOf([] { readBytes("m.csv", "name,a,b,c\na,0,2,1\nb,2,0,5\nc,1,5,0\nTotal,3,7,6\n"); }),
            "looks like an adjacency matrix");
        VERIFY_CONTAINS(errorOf([] { readBytes("m.csv", ",a,b\na,0,nan\nb,1,0\n"); }),
                        "line 2: a weight must be");
        VERIFY_CONTAINS(
            errorOf([] { readBytes("m.csv", "0,1\n1,0\n1,1\n", {.table = TableKind::adjacency}); }),
            "as many rows as columns");
    }
};

WAYFRONT_SUITE(AdjacencyTest)
#include "adjacency_test.moc"
