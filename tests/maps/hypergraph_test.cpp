#include "harness/files.h"
#include "maps/writers/matrix_tables.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class HypergraphTest : public QObject {
    Q_OBJECT

    static QString hyperedgesOf(const Read& read)
    {
        const Hypergraph* hypergraph = read.network.hypergraph.get();
        QStringList edges;
        for (std::size_t edge = 0; hypergraph && edge < hypergraph->edges.size(); ++edge)
            edges << toQString(hypergraph->edgeLabels[edge] + ':' +
                               labelsOfSide(hypergraph->vertexLabels, hypergraph->edges[edge], ""));
        return edges.join(' ');
    }

private Q_SLOTS:
    void everyFormatGivesTheSameHypergraph_data()
    {
        QTest::addColumn<QString>("text");
        const auto row = [](const char* name, const char* text) { QTest::newRow(name) << text; };
        row("plain.hgr", "% a comment\n3 5\n1 2 3\n2 4 5 \r\n\n5");
        row("edge-weights.hgr", "3 5 1\n7 1 2 3\n7 2 4 5\n7 5\n");
        row("both-weights.HGR", "3 5 11\n7 3 2 1\n7 2 4 5\n7 5\n1\n1\n1\n1\n1\n");
        row("items.dat", "3 1 2\n\n2 4 5 2\n5\n");
        row("context.cxt", "B\n\n5\n3\n\n1\n2\n3\n4\n5\n1\n2\n3\nX..\nXX.\nx..\n.X.\n.XX\n");
        row("named-context.txt", "B\nA name\n5\n3\n1\n2\n3\n4\n5\n1\n2\n3\nX..\nXX.\nX..\n.X.\n.XX");
        row("bare.csv", "1,0,0\n1,1,0\n1,0,0\n0,1,0\n0,1,1\n");
        row("labelled.csv", "A title\n;1;2;3\r\n1;1;0;0\r\n2;1;1;0\r\n3;x;;\r\n4;0;1;0\r\n5;0;1;1\r\n");
    }

    void everyFormatGivesTheSameHypergraph()
    {
        QFETCH(QString, text);
        const Read read = readBytes(QTest::currentDataTag(), text.toUtf8());
        QCOMPARE(hyperedgesOf(read), "1:123 2:245 3:5");
        QCOMPARE(read.ends(), "1-2 1-3 2-3 2-4 2-5 4-5");
    }

    void aTableThatCouldBeAGraphNeedsTheOption()
    {
        const QByteArray square = "name,p,q,r\na,0,1,1\nb,1,0,0\nc,1,0,0\n";
        VERIFY_CONTAINS(errorOf([&] { readBytes("m.csv", square); }), "--table incidence");
        QCOMPARE(hyperedgesOf(readBytes("m.csv", square, {.table = TableKind::incidence})), "p:bc q:a r:a");
        QCOMPARE(
            readBytes("m.csv", "source,target,weight\n0,1,1\n1,0,1\n", {.incidenceLikely = true}).edges(),
            "0-1:1 1-0:1");
        QCOMPARE(readBytes("m.csv", "7,1,1\n5,0,1\n").edges(), "7-1:1 5-0:1");
    }

    void faultsAreNamedByLine()
    {
        const auto errorFor = [](const char* name, const char* text) {
            return errorOf([&] {
                readBytes(
                    name, text,
                    {.table = QByteArray(name).endsWith("csv") ? TableKind::incidence : TableKind::detect});
            });
        };
        VERIFY_CONTAINS(errorFor("a.hgr", "2 3\n1 2\n"), "a.hgr, line 2: the file is cut off");
        VERIFY_CONTAINS(errorFor("a.hgr", "1 3\n1 4\n"), "line 2: vertices run from 1 to 3");
        VERIFY_CONTAINS(errorFor("a.hgr", "1 3\n1 2\n2 3\n"), "line 3: the file has more lines");
        VERIFY_CONTAINS(errorFor("a.hgr", "1 3 7\n1 2\n"), "line 1: the header must be");
        VERIFY_CONTAINS(errorFor("a.hgr", "1 40000000\n1 2\n"), "past the limit");
        VERIFY_CONTAINS(errorFor("a.cxt", "B\n\n1\n2\n\no\np\nq\nX\n"), "line 9: a row must be 2 of X");
        VERIFY_CONTAINS(errorFor("a.cxt", "B\n\n9000000000\n2\n\no\n"), "the file is cut off");
        VERIFY_CONTAINS(errorFor("a.dat", "1 2\n3 milk\n"), "line 2: \"milk\" is not a whole number");
        VERIFY_CONTAINS(errorFor("a.csv", ",p,q\na,1,0\nb,1,2\n"), "line 3: a cell must be 0 or 1");
        VERIFY_CONTAINS(errorFor("a.csv", "1,0,1\n1,0\n"), "line 2: the row has 2 cells");
        VERIFY_CONTAINS(errorOf([] { readBytes("m.csv", "name,p,q,r\na,n/a,1,1\nb,1,1,0\n"); }),
                        "line 2: a cell must be 0 or 1");
        VERIFY_CONTAINS(errorOf([] { readBytes("e.csv", "a,b\n#REF!,c\n"); }),
                        "line 2: the row begins with a spreadsheet's error");
    }
};

WAYFRONT_SUITE(HypergraphTest)
#include "hypergraph_test.moc"
