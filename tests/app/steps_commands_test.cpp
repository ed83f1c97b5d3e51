#include "harness/files.h"
#include "support/suite.h"
#include "ui/handouts/worksheets.h"

#include <QJsonDocument>
#include <QRegularExpression>

using namespace wayfront;
using namespace wayfront::test;

class StepsCommandsTest : public QObject {
    Q_OBJECT

    /// Compact, and without quotes.
    static QString resultOf(const QString& file, const QString& options)
    {
        const Run run = runProgram(QStringList{"steps", file, "--json", "--algorithm"} + options.split(' '));
        return run.err +
               QJsonDocument(run.json["result"].toObject()).toJson(QJsonDocument::Compact).replace('"', "");
    }

    static QStringList pagesOf(const QString& path)
    {
        return runTool("pdftotext", {"-layout", path, "-"}).split('\f', Qt::SkipEmptyParts);
    }

private Q_SLOTS:
    /// The edges are listed against vertex order, which is not the order in which they are to be taken.
    void everyAlgorithmGivesItsResult()
    {
        const QString file =
            scratchFile("arcs.gr", "p sp 5 6\na 1 3 1\na 1 2 4\na 3 2 2\na 2 4 1\na 3 4 5\na 5 1 2\n");
        QCOMPARE(resultOf(file, "bfs --from 1"), "{distance:{1:0,2:1,3:1,4:2},parent:{2:1,3:1,4:2}}");
        QCOMPARE(resultOf(file, "dfs --from 1"),
                 "{discovered:{1:1,2:2,3:6,4:3},finished:{1:8,2:5,3:7,4:4},parent:{2:1,3:1,4:2}}");
        VERIFY_CONTAINS(resultOf(file, "dfs"), "finished:{1:8,2:5,3:7,4:4,5:10}");
        QCOMPARE(resultOf(file, "dijkstra --from 1"), "{distance:{1:0,2:3,3:1,4:4},parent:{2:3,3:1,4:2}}");
        for (const QString search : {"dijkstra", "a-star", "alt", "bidirectional", "hierarchy"}) {
            VERIFY_CONTAINS(resultOf(file, search + " --from 1 --to 4"),
                            QRegularExpression(R"(^\{cost:4,.*path:\[1,3,2,4\]\})"));
            VERIFY_CONTAINS(resultOf(file, search + " --from 4 --to 1"),
                            QRegularExpression(R"(^\{cost:null,.*path:\[\]\})"));
        }
        QCOMPARE(resultOf(file, "prim"), "{edges:[[1,3],[3,2],[2,4],[1,5]],weight:6}");
        QCOMPARE(resultOf(file, "kruskal"), "{edges:[[1,3],[2,4],[1,5],[2,3]],weight:6}");
        QCOMPARE(resultOf(file, "topological"), "{order:[5,1,3,2,4]}");
        QCOMPARE(resultOf(file, "max-flow --from 1 --to 4"), "{cut:[[1,3],[2,4]],value:2}");
        VERIFY_CONTAINS(resultOf(file, "floyd-warshall"), "3:{2:2,3:0,4:3},4:{4:0}");
        QCOMPARE(resultOf("sample:tarjan", "topological"), "{cycle:[A,B,E]}");
        QCOMPARE(resultOf("sample:tarjan", "tarjan"), "{components:[[D],[C,F,G],[A,B,E]]}");
        QCOMPARE(resultOf("sample:tarjan", "kosaraju"), "{components:[[A,B,E],[C,F,G],[D]]}");
        QCOMPARE(runProgram({"steps", file, "--algorithm", "max-flow", "--from", "1"}).exitCode, 2);
    }

    void negativeWeightsAreTakenOrRefusedPlainly()
    {
        const QString file = scratchFile("negative.txt", "A -> B 4\nA -> C 5\nC -> B -3.5\n");
        QCOMPARE(resultOf(file, "bellman-ford --from A"),
                 "{distance:{A:0,B:1.5,C:5},negative_cycle:null,parent:{B:C,C:A}}");
        QCOMPARE(resultOf(scratchFile("cycle.txt", "A -> B 1\nB -> C -2\nC -> B 1\nA -> D 7\n"),
                          "bellman-ford --from A"),
                 "{distance:{A:0,D:7},negative_cycle:[B,C],parent:{D:A}}");
        for (const QString algorithm :
             {"dijkstra", "a-star", "bidirectional", "hierarchy", "max-flow", "revtree"})
            VERIFY_CONTAINS(resultOf(file, algorithm + " --from A --to B"),
                            "is negative on the edge from C to B, and this algorithm cannot");
    }

    void aPdfHasAPageForEachStep()
    {
        const QString path = scratchPath("steps.pdf");
        const Run run = runProgram({"steps", "sample:dfs", "--algorithm", "dfs", "--beside", "bfs",
                                    "--all-steps", "--out", path, "--json"});
        const QJsonArray steps = run.json["steps"].toArray();
        const QStringList pages = pagesOf(path);
        QCOMPARE(pages.size(), std::max(steps.size(), run.json["beside"]["steps"].toArray().size()));
        for (qsizetype step = 0; step < steps.size(); ++step) {
            VERIFY_CONTAINS(pages[step].simplified(), steps[step]["sentence"].toString().left(30));
            VERIFY_CONTAINS(pages[step], "Discovered");
        }
        QCOMPARE(runProgram({"steps", "sample:dfs", "--all-steps", "--out", scratchPath("x.png")}).exitCode,
                 2);
        QCOMPARE(runProgram({"info", "sample:dfs", "--out", scratchPath("x.html")}).exitCode, 2);
    }

    void aLessonsPdfFollowsTheClicker()
    {
        const QString path = scratchPath("lesson.pdf");
        QCOMPARE(runProgram({"render", "sample:topological", "--all-steps", "--out", path}).exitCode, 0);
        const QStringList pages = pagesOf(path);
        VERIFY_CONTAINS(pages[1].simplified(), "Slide 1 of 5 · Step 2 of 19");
        VERIFY_CONTAINS(pages[2].simplified(), "Slide 2 of 5 · Step 3 of 19");
        QVERIFY(pages[18].contains("Thesis") && !pages[19].contains("Thesis"));
    }

    void framesCanHaveThePseudocodeAndTheData()
    {
        for (const bool workings : {false, true}) {
            const QStringList line{"steps",    "sample:prim", "--algorithm", "prim",
                                   "--frames", "2",           "--out",       scratchPath("frame-%d.svg")};
            QCOMPARE(runProgram(workings ? line + QStringList{"--workings"} : line).exitCode, 0);
            const QByteArray frame = bytesOf(scratchPath("frame-2.svg"));
            QCOMPARE(frame.contains("while the queue is not empty") && frame.contains("Weight so far: 17"),
                     workings);
        }
    }

    /// .ci/handouts.py plays such pages in a browser, and compiles the TikZ.
    void aLabelCanBreakNeitherAPageNorTex()
    {
        const QString file = scratchFile("odd.csv", "source,target\n</script>,50% a_b\n50% a_b,Улица\n");
        QCOMPARE(runProgram({"steps", file, "--title", "@data@ <b>", "--out", scratchPath("odd.html"),
                             "--out", scratchPath("odd.tex")})
                     .exitCode,
                 0);
        const QByteArray page = bytesOf(scratchPath("odd.html"));
        QCOMPARE(page.count("</script>"), 2);
        QVERIFY(page.contains("<h1>@data@ &lt;b&gt;</h1>") && page.contains("\"text\":\"Улица\""));
        const QByteArray tex = bytesOf(scratchPath("odd.tex"));
        QVERIFY(tex.contains("{50\\% a\\_b}") && !tex.contains("Улица"));
    }

    void eachStudentHasAGraphOfTheirOwn()
    {
        const auto edgesOf = [](const WorksheetSettings& settings) {
            QStringList all;
            for (const auto& graph : worksheetGraphs(settings))
                all << Read{*graph}.edges();
            return all;
        };
        QStringList first = edgesOf({.students = 60});
        QCOMPARE(edgesOf({.students = 5}), first.first(5));
        QVERIFY(edgesOf({.students = 5, .seed = 2}) != first.first(5));
        QCOMPARE(first.removeDuplicates(), 0);
        VERIFY_CONTAINS(errorOf([] { worksheetGraphs({&stepAlgorithm("bfs"), 500, 4}); }),
                        "choose more vertices");
    }

    void onlyTheKeyHasTheAnswers()
    {
        const QString path = scratchPath("sheets.pdf");
        for (const StepAlgorithm& algorithm : stepAlgorithms()) {
            QCOMPARE(
                runProgram({"worksheets", "--algorithm", algorithm.keyword, "--students", "2", "--out", path})
                    .err,
                "");
            const auto graph = worksheetGraphs({&algorithm, 2}).back();
            const auto trace = algorithm.record(
                std::make_shared<OpenNetwork>(OpenNetwork{.network = graph, .graph = Graph(*graph)}),
                {.algorithm = &algorithm, .to = toId<VertexId>(graph->vertexCount() - 1)}, {});
            const QString answer = trace->text(trace->size() - 1).sentence.remove(' ');
            VERIFY_CONTAINS(pagesOf(scratchPath("sheets-key.pdf")).at(1).simplified().remove(' '), answer);
            const QString sheet = pagesOf(path).at(1).simplified();
            QVERIFY(sheet.contains("Sheet 2 of set 1") && !QString(sheet).remove(' ').contains(answer));
            QVERIFY(!sheet.contains("so far:"));
        }
    }
};

WAYFRONT_SUITE(StepsCommandsTest)
#include "steps_commands_test.moc"
