#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class NegativeWeightsTest : public QObject {
    Q_OBJECT

    static QString sample()
    {
        return scratchFile("signed.csv", "source,target,weight,capacity\n1,2,4,5\n2,3,-2.5,5\n1,3,3,4\n");
    }

private Q_SLOTS:
    void everyNotationHasThem_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("edges");
        const auto row = [](const char* name, const char* text, const char* edges) {
            QTest::newRow(text) << name << edges;
        };
        for (const char* text :
             {"A -> B -5", "A -> B −5", "A -> B (-5)", "A -> B: -5", "A -(-5)-> B", "A -->|-5| B", "A: B(-5)",
              "{'A': {'B': -5}, 'B': {}}", "V={A,B}\nE={(A,B,-5)}", "digraph { A -> B [label=-5] }",
              ",A,B\nA,0,-5\nB,0,0"})
            row("graph", text, "A>B:-5");
        for (const char* text : {"A B -3\nB C 4", "A-B,-3\nB-C,4", "A-B (-3)\nB-C (4)", "AB=-3, BC=4",
                                 "source;target;weight\nA;B;-3,0\nB;C;4"})
            row("graph", text, "A-B:-3 B-C:4");
        row("a.gr", "p sp 2 1\na 1 2 -3", "1>2:-3");
        row("a.net", "*Vertices 2\n*Arcs\n1 2 -3", "1>2:-3");
        row("a.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 -3", "1>2:-3");
        row("a.gml", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight -3 ] ]", "1-2:-3");
        row("pgrouting.csv", "source,target,cost,reverse_cost\n1,2,-1,3", "2>1:3");
    }

    void everyNotationHasThem()
    {
        QFETCH(QString, name);
        QTEST(readBytes(name, QByteArray(QTest::currentDataTag()) + '\n').edges(), "edges");
    }

    void minusOneInAMatrixMayHaveMeantNoEdge()
    {
        VERIFY_CONTAINS(readBytes("m.csv", ",a,b,c\na,0,2,-1\nb,2,0,3\nc,-1,3,0\n").warnings,
                        "Each -1 was read as a weight");
    }

    void aMapRefusesThem()
    {
        const ReadOptions onEarth{
            .nodesPath = scratchFile("places.csv", "id,lon,lat\n1,11.9,57.7\n2,11.91,57.7\n3,11.9,57.71\n")};
        VERIFY_CONTAINS(errorOf([&] { readPath(sample(), onEarth); }),
                        "line 3: \"weight\" must not be negative");
        VERIFY_CONTAINS(errorOf([&] { readBytes("a.gr", "p sp 3 1\na 1 2 -3\n", onEarth); }), "negative");
    }

    void theyAreWrittenAndReadBack()
    {
        for (const char* name : {"back.csv", "back.graphml", "back.gr"}) {
            QCOMPARE(runProgram({"convert", sample(), "--directed", "--out", scratchPath(name)}).exitCode, 0);
            VERIFY_CONTAINS(readPath(scratchPath(name)).edges(), "2>3:-2.5");
        }
    }

    void aCommandThatCannotTakeThemSaysSo()
    {
        for (const char* command :
             {"route --from 1 --to 3", "isochrones --from 1", "heatmap", "assign", "critical", "distances",
              "compare --close 1", "steps --algorithm dijkstra --from 1 --to 3"}) {
            const Run run = runProgram(QString(command).split(' ') << sample());
            QCOMPARE(run.exitCode, 1);
            VERIFY_CONTAINS(run.err,
                            "\"weight\" is negative on the edge from 2 to 3, and this algorithm cannot take");
        }
        for (const char* command : {"info", "traverse --from 1", "reachability", "bicliques", "demand",
                                    "route --from 1 --to 3 --weight capacity"})
            QCOMPARE(runProgram(QString(command).split(' ') << sample()).exitCode, 0);
    }
};

WAYFRONT_SUITE(NegativeWeightsTest)
#include "negative_weights_test.moc"
