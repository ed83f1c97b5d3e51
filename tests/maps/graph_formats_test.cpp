#include "core/graph/hypergraph.h"
#include "harness/files.h"
#include "maps/geo/vertex_finder.h"
#include "support/suite.h"

#include <QStringEncoder>

using namespace wayfront;
using namespace wayfront::test;

class GraphFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormatAndEncodingGivesTheSameGraph_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        for (const char* suffix : {"graphml", "gexf", "gml", "dot", "net"})
            QTest::newRow(suffix) << seedBytes(QString("triangle.") + suffix);
    }

    void everyFormatAndEncodingGivesTheSameGraph()
    {
        QFETCH(QByteArray, bytes);
        const QString text = QString::fromUtf8(bytes);
        const QByteArray utf16 =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
        for (const QByteArray& variant : {bytes, "\xef\xbb\xbf" + bytes, utf16, text.toLatin1(),
                                          QByteArray(bytes).replace("\n", "\r\n"), "\n\n" + bytes}) {
            // The name lies, so only the content can tell.
            QCOMPARE(readBytes("graph.txt", variant).edges(), "Åre-B & B:2.5 B & B>c:1 c-Åre:4");
        }
        QCOMPARE(readBytes("g.gml", bytes).warnings, "");
    }

    void drawingsKeepTheirPlacesAndIds()
    {
        for (const char* name : {"triangle.gexf", "triangle.gml", "triangle.dot"})
            QCOMPARE(readBytes(name, seedBytes(name)).network.positions.back(), Point({5, 8}));
        const Read gexf = readBytes("a.gexf", seedBytes("triangle.gexf"));
        QCOMPARE(VertexFinder(gexf.network).byLabel("n1"), VertexId{1});
        QCOMPARE(readBytes("a.gexf", seedBytes("triangle.gexf"), {.weight = "fuel"}).edges(),
                 "Åre-B & B:3 B & B>c:7 c-Åre:7");
    }

    void yedHasLabelsAndCentres()
    {
        const Read read = readBytes(
            "a.graphml",
            "<graphml><key id='g' for='node' yfiles.type='nodegraphics'/><key id='e' for='edge' "
            "yfiles.type='edgegraphics'/><graph edgedefault='directed'>"
            "<node id='n0'><data key='g'><y:ShapeNode><y:Geometry x='10' y='20' width='30' "
            "height='10'/><y:NodeLabel>Two\nlines<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>"
            "<node id='n1'><data key='g'><y:ShapeNode><y:Geometry x='90' y='0' width='0' "
            "height='0'/><y:NodeLabel>Two lines</y:NodeLabel></y:ShapeNode></data></node>"
            "<edge source='n0' target='n1'><data "
            "key='e'><y:PolyLineEdge><y:EdgeLabel>12</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></"
            "graphml>");
        QCOMPARE(read.edges(), "Two lines (n0)>Two lines (n1):12");
        QCOMPARE(read.network.positions.front(), Point({25, -25}));
        VERIFY_CONTAINS(read.warnings, "share a label");
    }

    void osmnxIsAMapWithEachStreetOnce()
    {
        const Read read = readBytes("a.gml", seedBytes("streets.graphml"));
        QVERIFY(read.network.geographic);
        QCOMPARE(read.labels(), "10 20 30");
        QCOMPARE(read.edges(), "30-20:10 20>10:6");
        QCOMPARE(read.network.nameOf(RoadId{}), "Main Street / King's Road");
        QCOMPARE(read.network.roadLabels.front(), "7#0");
        QCOMPARE(read.network.shapes[0].size(), 3U);
        VERIFY_NEAR(read.network.positions.back().x, 15, 1e-9);
    }

    void dotExpandsGroupsAndReadsOneFileAtATime()
    {
        QCOMPARE(readBytes("a.gv", "strict digraph { a -> {b c} -> d [label=2]; a -> b }").edges(),
                 "a>b:2 a>c:2 b>d:2 c>d:2");
        VERIFY_CONTAINS(readBytes("a.gv", "graph { a -- b } graph { c -- d }").warnings, "after the first");
        VERIFY_CONTAINS(errorOf([] { readBytes("a.gv", "graph {\na -- b\nb -> c\n}"); }), "line 3");
        VERIFY_CONTAINS(errorOf([] { readBytes("a.gv", "graph { a -- \"b"); }), "never closed");
        QCOMPARE(readBytes("a.gv", "graph { x -- y; z }").labels(), "x y z");
    }

    void pajekListsAndTwoModes()
    {
        QCOMPARE(readBytes("a.net", "*vertices 4\n*ArcsList\n1 2 3\n*EDGESLIST\n2 3\n").ends(),
                 "1>2 1>3 2-3");
        QCOMPARE(readBytes("a.net", seedBytes("two-mode.net")).ends(),
                 "Ann-chess Ann-choir Bo-choir Bo-golf");
        QCOMPARE(readBytes("a.net", seedBytes("two-mode.net"), {.table = TableKind::incidence})
                     .network.hypergraph->edges,
                 IndexLists({{0}, {0, 1}, {1}}));
    }

    void matrixMarketInEachForm()
    {
        const QByteArray banner = "%%MatrixMarket matrix ";
        QCOMPARE(readBytes("a.mtx", seedBytes("triangle.mtx")).edges(), "2-1:2.5 3-2:1 3-1:4");
        QCOMPARE(readBytes("a.txt", banner + "coordinate pattern general\n3 3 2\n1 2\n2 2\n").edges(),
                 "1>2:1 2>2:1");
        QCOMPARE(readBytes("a.mtx", banner + "coordinate integer general\n1 2 1\n1 2 0\n").edges(),
                 "r1-c2:0");
        QCOMPARE(readBytes("a.mtx", banner + "array real general\n2 2\n0\n3\n4\n0\n").edges(), "2>1:3 1>2:4");
        QCOMPARE(readBytes("a.mtx", banner + "array real symmetric\n3 3\n0\n1\n2\n0\n3\n0\n").edges(),
                 "2-1:1 3-1:2 3-2:3");
    }

    void badWeightsNameTheirLine()
    {
        for (const char* name :
             {"triangle.graphml", "triangle.gexf", "triangle.gml", "triangle.net", "triangle.mtx"}) {
            const QByteArray bytes = seedBytes(name);
            const QString line = QString("line %1:").arg(bytes.left(bytes.indexOf("2.5")).count('\n') + 1);
            for (const char* bad : {"NaN", "inf"})
                VERIFY_CONTAINS(errorOf([&] { readBytes(name, QByteArray(bytes).replace("2.5", bad)); }),
                                line);
        }
        VERIFY_CONTAINS(errorOf([] { readBytes("a.dot", "graph { a -- b [weight=far] }"); }),
                        "from \"a\" to \"b\"");
    }

    void dimacsWithItsCoordinatesIsAMapWithItsOwnCosts()
    {
        scratchFile("USA-road-d.X.co", "c Degrees\np aux sp co 3\nv 1 -75000000 39000000\nv 2 -75010000 "
                                       "39000000\nv 3 -75010000 39010000\n");
        const Read read = readBytes("USA-road-t.X.gr", seedBytes("arcs.gr"));
        QCOMPARE(read.edges(), "1>2:7 2>3:5");
        QCOMPARE(read.network.positions.back(), Point({-75.01, 39.01}));
        VERIFY_NEAR(read.network.findAttribute("length")->forward.back(), 1110.2, 0.1);
    }

    void coordinatesComeFromAnyTable()
    {
        const auto placed = [](const QByteArray& nodes) {
            return readBytes("e.csv", "u,v,length\na,b,5\n", {.nodesPath = scratchFile("n.csv", nodes)});
        };
        QCOMPARE(placed("Places\n\nID;X;Y\na;0,5;1\nb;2;3\n").network.positions.front(), Point({0.5, 1}));
        const Read map = placed("node,Latitude,Longitude\nb,50,15\na,51,15\nc,0,0\n");
        QCOMPARE(map.network.positions.front(), Point({15, 51}));
        QCOMPARE(map.edges() + toQString(map.network.costAttribute), "a-b:5length_in_file");
        VERIFY_CONTAINS(map.warnings, "the graph lacks, ignored: 1");
        VERIFY_CONTAINS(placed("id,x,y\na,1,2\n").warnings, "lacks node b");
        VERIFY_CONTAINS(errorOf([&] { placed("id,x,y\na,1,2\na,3,4\n"); }), "line 3");
    }

    void columnsCanBeNamed()
    {
        const QByteArray table = "cost,here,there\n5,a,b\n";
        QCOMPARE(
            readBytes("e.csv", table, {.columns = {{Role::source, "THERE"}, {Role::target, "here"}}}).edges(),
            "b-a:5");
        VERIFY_CONTAINS(errorOf([&] { readBytes("e.csv", table, {.columns = {{Role::source, "x"}}}); }),
                        "cost, here, there");
    }
};

WAYFRONT_SUITE(GraphFormatsTest)
#include "graph_formats_test.moc"
