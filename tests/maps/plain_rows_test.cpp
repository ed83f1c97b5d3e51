#include "harness/files.h"
#include "maps/geo/vertex_finder.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class PlainRowsTest : public QObject {
    Q_OBJECT

    /// With " / " for the end of a line.
    static Read readRows(const QString& text, const ReadOptions& options = {}, const QString& name = "graph")
    {
        return readBytes(name, QString(text).replace(" / ", "\n").toUtf8() + '\n', options);
    }

    static void row(const char* text, const char* edges, const char* warning = "")
    {
        QTest::newRow(text) << edges << warning;
    }

    static void addListsAndArrows()
    {
        row("A: B C / B: A D / C: A D / D: B C", "A-B:1 A-C:1 B-D:1 C-D:1");
        row("A: B,3 C,4 / B: A,3 / C: A,4", "A-B:3 A-C:4");
        row("A: B(3), C(4) / B: A(3) / C: A(4)", "A-B:3 A-C:4");
        row("A: B 3, C 4 / B: C 2", "A>B:3 A>C:4 B>C:2", "not listed alike at both ends");
        row("A: [('B', 3), ('C', 4)] / B: [('A', 3)] / C: [('A', 4)]", "A-B:3 A-C:4");
        row("1: 2,3 / 2: 1,3 / 3: 1,2", "1-2:1 1-3:1 2-3:1");
        row("1: 2,5 3,7 / 2: 1,5 / 3: 1,7", "1-2:5 1-3:7");
        row("1: 2,3 / 2: 4,5", "1>2:1 1>3:1 2>4:1 2>5:1", "Every number was read as a neighbour");
        row("New York: Rome, San Jose / Rome: New York / San Jose: New York",
            "New York-Rome:1 New York-San Jose:1");
        row("1\t2,5\t3,7\t / 2\t1,5 / 3\t1,7", "1-2:5 1-3:7");
        row("1 2 3 / 2 1 / 3 1 4 / 4 3", "1-2:1 1-3:1 3-4:1");
        row("a;b / b;c;d", "a-b:1 b-c:1 b-d:1", "--directed makes them one-way");
        row("a b c / b a c / c a b", "a-b:1 a-c:1 b-c:1", "--table edges");
        row("4 / 0 1 2 / 1 0 / 2 0 3 / 3 2", "0-1:1 0-2:1 2-3:1", "Title rows skipped");
        row("1 2 3 / 2 4 5 / 3 6 7", "1-2:3 2-4:5 3-6:7", "--table adjacency-list");
        row("1 2 5 / 2 3 7", "1-2:5 2-3:7");

        row("A -> B / B -> C / C -> A", "A>B:1 B>C:1 C>A:1");
        row("A->B, A->C, C->B", "A>B:1 A>C:1 C>B:1");
        row("A->B B->C C<->A", "A>B:1 B>C:1 C-A:1");
        row("A-B, A-C / B-D, C-D", "A-B:1 A-C:1 B-D:1 C-D:1", "--table edges");
        row("0-0,0-1 / 0-1,1-1", "0-0-0-1:1 0-1-1-1:1");
        row("A-B 3, A-C 4 / B-C 1", "A-B:3 A-C:4 B-C:1");
        row("A-B (3), A-C (4), B-C (5)", "A-B:3 A-C:4 B-C:5");
        row("1. A-B / 2. B-C", "A-B:1 B-C:1");
        row("- A -> B / - B -> C", "A>B:1 B>C:1");
        row("Edges: A-B, A-C, B-C", "A-B:1 A-C:1 B-C:1");
        row("1) A to B 5 km / 2) B to C 7 km", "A>B:5 B>C:7");
        row("AB 3, AC 4, BC 5", "A-B:3 A-C:4 B-C:5");
        row("AB=3; AC=4 / BC=5", "A-B:3 A-C:4 B-C:5");
        row("Question 3: find the shortest path / A - B 3 / B - C 4", "A-B:3 B-C:4");
        row("V = {A, B, C} E = {AB, BC}", "A-B:1 B-C:1");
        row("A to B / B to C", "A>B:1 B>C:1");
        row("A -> B, C 5", "A>B:1 A>C:1 A>5:1", "Numbers read as vertices");
        row("New York - Boston 215 / Boston - Winston-Salem 700",
            "New York-Boston:215 Boston-Winston-Salem:700");
        row("V = {a, b, c, d} / E = {{a,b}, {b,c}}", "a-b:1 b-c:1");
        row("V = {a, b, c} / E = {(a, b, 2), (b, c, 3)}", "a>b:2 b>c:3", "--undirected");
        row("Vertex,Neighbours / A,\"B, C\" / B,\"A\" / C,A", "A-B:1 A-C:1");
        row("Vertex | Adjacent / A | B C / B | A / C | A", "A-B:1 A-C:1");
        row("City1 City2 / A B / B C", "City1-City2:1 A-B:1 B-C:1", "if it holds headings");
        row("AB 3 / AC 3", "AB-3:1 AC-3:1", "an edge with a weight is written");
        row("4 4 / 1 2 / 2 3 / 3 4", "4-4:1 1-2:1 2-3:1 3-4:1", "It could be the counts");
        row(" id | source | target | cost | reverse_cost / ----+----+---- / 1 | 1 | 2 | 3 | -1 / (1 row)",
            "1>2:3");
        row("A -- B [weight=4]; / B--C [weight=2];", "A-B:4 B-C:2");
        row("A -> B 5 / B->C: 2.5 / C -> A (3) / A -7-> C", "A>B:5 B>C:2.5 C>A:3 A>C:7");
        row("A -> B, C / B <- C / C <-> A", "A>B:1 A>C:1 C>B:1 C-A:1");
        row("A->B, B->C -> D", "A>B:1 B>C:1 C>D:1");
        row("Stop 1 -> Stop 2 / Stop 1 -> Stop 3", "Stop 1>Stop 2:1 Stop 1>Stop 3:1");
        row("1 -> 2 5 / 2 -> 3 7", "1>2:5 2>3:7", "--table adjacency-list");
        row("0 -> 1 -> 2 / 1 -> 0 / 2 -> 0", "0-1:1 0-2:1", "--table edges reads paths");
        row("A --5-- B / B -->|4| C", "A-B:5 B>C:4");
        row("A-B, A-C, B-D", "A-B:1 A-C:1 B-D:1");
        row("A B 3 C 5 / B A 3 / C A 5", "A-B:3 A-C:5");
        row("Vertex 0: 1 2 / Vertex 1: 0 / Vertex 2: 0", "0-1:1 0-2:1");
        row("A - B 4 / B - C 2", "A-B:4 B-C:2");
        row("Saint-Denis Paris / GO:1 GO:2 / a-1 b-2", "Saint-Denis-Paris:1 GO:1-GO:2:1 a-1-b-2:1",
            "an edge with a weight is written");
        row("Ann Lee,4 / Bob Ray,5", "Ann Lee-4:1 Bob Ray-5:1");
    }

    static void addCountsAndFormats()
    {
        row("5 4 / 1 2 / 2 3 / 3 4 / 1 5", "1-2:1 2-3:1 3-4:1 1-5:1", "Line 1 was read as the counts");
        row("4 4 / 1 2 1 / 2 3 1 / 3 4 1 / 1 4 9", "1-2:1 2-3:1 3-4:1 1-4:9");
        row("3 / 2 / 0 1 0.5 / 1 2 0.25", "0-1:0.5 1-2:0.25");
        row("5 7 / 1 2 / 2 3 / 3 4 / 4 5", "5-7:1 1-2:1 2-3:1 3-4:1 4-5:1", "--table counted-edges");
        row("4 4 / 1 2 / 1 3 / 2 4 / 3 4", "1-2:1 1-3:1 2-4:1 3-4:1", "read as the counts");
        row("3 2 / 1 2 / 2 3 / 4 3 / 1 2 / 1 3 / 1 4", "1-2:1 2-3:1", "programming contest");
        row("1 / 3 2 / 1 2 7 / 2 3 8 / 1 3", "1-2:7 2-3:8", "programming contest");
        row("3 2 / 1 2 / 2 3 / 0 0", "1-2:1 2-3:1", "programming contest");
        row("4 4 / 2 4 / 1 3 / 2 4 / 1 3", "1-2:1 1-4:1 2-3:1 3-4:1", "read as METIS");
        row("% with weights / 4 3 1 / 2 5 3 6 4 7 / 1 5 / 1 6 / 1 7", "1-2:5 1-3:6 1-4:7");
        row("1 Ann / 2 Bob Ray / 3 Cy / # / 1 2 / 2 3 knows", "Ann-Bob Ray:1 Bob Ray-Cy:1");
        row("c a path / p edge 3 2 / e 1 2 / e 2 3", "1-2:1 2-3:1");
        row("p edge 2 2 / e 1 2 / e 2 1", "1-2:1", "was read once");
        row("p tw 3 2 / 1 2 / 2 3", "1-2:1 2-3:1");
        // The examples of the formats' own description.
        row("DQc", "0-2:1 1-3:1 0-4:1 3-4:1");
        row(":Fa@x^", "0-1:1 0-2:1 1-2:1 5-6:1");
        row("&DI?AO?", "0>2:1 0>4:1 3>1:1 3>4:1");

        row("a b {'weight': np.float64(1.5)} / b c {'colour': 'red, dark', 'weight': 2}", "a-b:1.5 b-c:2");
        row("(0, 0) (0, 1) {}", "(0, 0)-(0, 1):1");
        row("graph = {'A': ['B', 'C'], / 'B': ['A'], 'C': ['A']}", "A-B:1 A-C:1");
        row(R"({"B": {"A": 2}, "A": {"B": 2}})", "B-A:2");
        row("g = {'A': ['B'], 'B': ['A']} / print(g)", "A-B:1", "not the lines after it");
        row("m = [[0, 1, 0, 2], / [1, 0, 0, 0], [0, 0, 0, 0], [2, 0, 0, 0]]", "1-2:1 1-4:2",
            "adjacency matrix");
        row("0 1 {} / 1 0 {} / 1 2 {}", "0-1:1 1-0:1 1-2:1", "--directed");
        row("(1, 2) / (2, 3)", "1-2:1 2-3:1");
        row("[(1, 2, 3), (2, 3, 4)]", "1-2:3 2-3:4");
        row(R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 4}]})",
            "b-a:4");

        row(R"({"nodes": [{"id": "NaN", "size": NaN}], "edges": [{"source": "NaN", "target": "NaN", "lanes": NaN}]})",
            "NaN-NaN:1");
    }

    static void addTables()
    {
        row("id,source,target / a->b,a,b / b->c,b,c", "a-b:1 b-c:1");
        row("from,to,oneway / 1,2,t / 2,3,f", "1>2:1 2-3:1");
        row("from,to,oneway / 1,2,T / 2,3,F / 3,4,B", "2>1:1 2>3:1 3-4:1");
        row("from,to,length,free_flow_time / 1,2,9,4", "1-2:9", "and not \"free_flow_time\"");
        row("1,2.0 / 2,3.0", "1-2.0:1 2-3.0:1", "kept as two vertices: 1");
        row("id,source,target,cost,reverse_cost / 1,1,2,1,-1 / 2,2,3,1,1 / 3,3,1,5,6 / 4,1,4,-1,2",
            "1>2:1 2-3:1 3>1:5 1>3:6 4>1:2");
        row("link_id,a_node,b_node,direction,distance / 1,1,2,1,1 / 2,2,3,0,1 / 4,3,4,-1,7",
            "1>2:1 2-3:1 4>3:7");
        row("a_node,b_node,direction,distance,travel_time_ab,travel_time_ba / 1,2,0,9,2,3 / 2,3,-1,9,,4",
            "1>2:2 2>1:3 3>2:4");
        row("init_node,term_node,free_flow_time / 1,2,6", "1>2:6", "links of a traffic model");
        row("Source,Destination,Type / a,b,Orienté / b,c,Non orienté", "a>b:1 b-c:1");
        row("Source,Target,Type / a,b,Suunnattu", "a-b:1", "were not used: 1 (\"Type\")");
        row("source,target,sens / a,b,direct", "a-b:1", "were not used: 1 (\"sens\")");
        row("source,target,km / a,b,5 km", "a-b:1", "not used: 1 (\"km\")");
        row("source,target,osm_id,km / a,b,77,5", "a-b:5", "\"km\" is the cost");
        row("source,target,cost,length / a,b,0,4", "a-b:4", "\"cost\" is 0 on every edge");
        row("1 2 / 2 1 / 2 3 / 3 2", "1-2:1 2-1:1 2-3:1 3-2:1", "is there twice");
        row("Paris,Lyon / paris,Lyon.", "Paris-Lyon:1 paris-Lyon.:1", "final stop, kept as two vertices: 2");

        row("graph { a -- b [minutes=10, penwidth=2, minlen=3] }", "a-b:1", "such as \"minutes\"");
        row("graph [ node [ id 1 label \"G&ouml;teborg&yuml;\" ] node [ id 2 label \"R&D;\" ] edge [ source "
            "1 target 2 ] ]",
            "Göteborgÿ-R&D;:1");
        row("*Partition p / *Vertices 2 / 1 / 1 / *Network n / *Vertices 2 / 1 \"a\" / 2 \"b\" / *Edges / 1 "
            "2",
            "a-b:1", "before the network");
    }

private Q_SLOTS:
    void cellsWithNoWordAreHarmless()
    {
        QCOMPARE(readRows("from,to,note / a,b,\" \" / b,c,x").ends(), "a-b b-c");
        VERIFY_CONTAINS(errorOf([] { readRows("a b , / b a , c / c b"); }), "line 2: the row has 4 cells");
    }

    void theSignOfAWeightIsNoDash() { QCOMPARE(readRows("A-B -3, B-C 4").edges(), "A-B:-3 B-C:4"); }

    void dashesStayInLabelsOnRequest()
    {
        const QString rows = "A-1,B-2,x-y / B-2,C-3,x-z";
        QVERIFY(readRows(rows).warnings.contains("--table edges"));
        QCOMPARE(readRows(rows, {.table = TableKind::edges}).labels(), "A-1 B-2 C-3");
    }

    void aPlainTableNamesItsRoadsAndEndsAsReleased()
    {
        const Read read = readRows("link_id,from,end,dest / 7,a,x,b / 9,b,y,c");
        QCOMPARE(read.ends(), "a-b b-c");
        QCOMPARE(read.network.roadLabels.back(), "2");
        QCOMPARE(readRows("link_id,a_node,b_node / 7,1,2 / 9,2,3").network.roadLabels.back(), "9");
    }

    void eachNotationGivesItsGraph_data()
    {
        QTest::addColumn<QString>("edges");
        QTest::addColumn<QString>("warning");
        addListsAndArrows();
        addCountsAndFormats();
        addTables();
    }

    void eachNotationGivesItsGraph()
    {
        QFETCH(QString, edges);
        QFETCH(QString, warning);
        const Read read = readRows(QTest::currentDataTag());
        QCOMPARE(read.edges(), edges);
        if (warning.isEmpty())
            QCOMPARE(read.warnings, "");
        VERIFY_CONTAINS(read.warnings, warning);
    }

    void whatNoReadingExplainsIsRefused_data()
    {
        QTest::addColumn<QString>("message");
        const auto refused = [](const char* text, const char* message) { QTest::newRow(text) << message; };
        refused("A B 3 / B C / C D 2", "line 2: the row has 2 cells, but line 1 has 3");
        refused("hello world this is / some text here / and more", "An edge list has rows like");
        refused("A,->,B / B,->,C", "line 1: \"->\" is no vertex");
        refused("(1, 2 / (2, 3", "\"(1\" is no vertex");
        refused("A,B: 4 / B,C: 2", "\"B: 4\" is no vertex");
        refused("A[Start] --> B", "a vertex was expected");
        refused("1 80,982 x / 1 2 y", "\"80,982\" is no vertex");
        refused("A -> B / B C", "line 2: the other lines are like \"A -> B\"");
        refused("A: B / B: A / C D", "line 3: the other lines are like \"A: B C\"");
        refused("A -> B: 1e999", "line 1: \"weight\" must be a finite number");
        refused("4 / 3 / 0 1 0.5 / 1 2 0.25", "cut off: it promises 3 edges, but has 2");
        refused("a b {'weight': 1} / b c {'weight': ", "line 2: NetworkX's lines are like");
        refused("{'A': ['B'], / 'B' ['A']}", "line 2: the brackets do not hold");
        refused("[[0, 1], [1, 2]]", "--table edges");
        refused(">>graph6<<IheA@GUA", "not as long as graph6 is for 10 vertices");
        refused("source,target,weight / a,b,1e20 / b,c,3", "\"weight\" of road 1 is too large");
        refused("source,target,cost,reverse_cost / 1,2,5 km,1", "line 2: \"cost\" must be a finite number");
        refused("<graph><x/></graph>", "does not read this format");
    }

    void whatNoReadingExplainsIsRefused()
    {
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([] { readRows(QTest::currentDataTag()); }), message);
    }

    void theExtensionOrAnOptionSettlesADoubt()
    {
        const QString cycle = "4 4 / 2 4 / 1 3 / 2 4 / 1 3";
        QCOMPARE(readRows(cycle, {}, "c.metis").warnings, "");
        QCOMPARE(readRows(cycle, {.table = TableKind::countedEdges}).ends(), "2-4 1-3 2-4 1-3");
        QCOMPARE(readRows(cycle, {.table = TableKind::edges}).ends(), "4-4 2-4 1-3 2-4 1-3");
        VERIFY_CONTAINS(errorOf([] { readRows("3 2 / 2 / 1 3 / 1", {}, "c.metis"); }), "at both ends");

        QCOMPARE(readRows("3 / 0 1 1 / 1 0 0 / 1 0 0", {.table = TableKind::adjacency}).ends(), "1-2 1-3");

        const QString regular = "0 1 2 / 1 2 3 / 2 3 0 / 3 0 1";
        QCOMPARE(readRows(regular, {}, "r.adjlist").ends(), "0>1 0>2 1>2 1>3 2>3 2>0 3>0 3>1");
        QCOMPARE(
            readRows(regular, {.direction = Direction::undirected, .table = TableKind::adjacencyList}).ends(),
            "0-1 0-2 1-2 1-3 2-3 3-0");
        QCOMPARE(readRows(regular, {}, "r.edges").warnings, "");
        VERIFY_CONTAINS(readRows("1 2 / 2 3", {}, "g.dat").warnings, "--table edges");
    }

    void countsBringVerticesThatNoEdgeNames()
    {
        QCOMPARE(readRows("4 / 1 / 0 1").labels(), "0 1 2 3");
        QCOMPARE(readRows("4 1 / 4 1 7").labels(), "1 2 3 4");
        VERIFY_CONTAINS(readRows("4 1 / 2 1 7").warnings, "from 0 or from 1");
        VERIFY_CONTAINS(errorOf([] { readRows("40000000 1 / 2 1 7"); }),
                        "limit of a million isolated vertices");
    }

    void accentsNameOneVertexHoweverTheyAreEncoded()
    {
        for (const char* text :
             {"Malmo\u0308,Lund / Malm\u00f6,Ystad", "Malm\u00f6 -- Lund / Malmo\u0308 -- Ystad",
              "graph { \"Malm\u00f6\" -- Lund; \"Malmo\u0308\" -- Ystad }"}) {
            const Read read = readRows(text);
            QCOMPARE(read.network.vertexCount(), 3U);
            VERIFY_CONTAINS(read.warnings, "read as one vertex");
            const VertexFinder finder(read.network);
            QVERIFY(finder.byLabel("Malm\u00f6") == VertexId{0} &&
                    finder.byLabel("Malmo\u0308") == VertexId{0});
        }
    }

    void anOptionWithNoEffectIsAnError()
    {
        const QString path = scratchFile("plain.csv", "a,b\n");
        for (const QString options :
             {"--layer roads", "--snap 2", "--join-crossings", "--speed-unit mph", "--column speed column1"})
            VERIFY_CONTAINS(runProgram(QStringList{"info", path} + options.split(' ')).err,
                            "has no effect on this file");
        VERIFY_CONTAINS(runProgram({"info", "tests/fuzz/seeds/triangle.gml", "--table", "edges"}).err,
                        "--table has no effect");
        VERIFY_CONTAINS(runProgram({"info", scratchFile("k2", "A_\n"), "--directed"}).err,
                        "--directed has no effect");
        // A project keeps every option, whatever its file.
        QCOMPARE(readRows("a,b", {.snapMetres = 2}).ends(), "a-b");
    }

    void xzIsUnpacked()
    {
        const QString path = scratchFile("packed.gr", "p tw 3 2\n1 2\n2 3\n");
        runTool("python3", {"-c",
                            "import lzma, sys; open(sys.argv[1] + '.xz', "
                            "'wb').write(lzma.compress(open(sys.argv[1], 'rb').read()))",
                            path});
        const QByteArray packed = bytesOf(path + ".xz");
        QCOMPARE(readBytes("packed", packed).ends(), "1-2 2-3");
        VERIFY_CONTAINS(errorOf([&] { readBytes("packed", packed.chopped(9)); }), "cut off");
    }
};

WAYFRONT_SUITE(PlainRowsTest)
#include "plain_rows_test.moc"
