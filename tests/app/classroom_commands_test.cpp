#include "harness/files.h"
#include "support/suite.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>

using namespace wayfront::test;

class ClassroomCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const QString& line, const QStringList& more = {})
    {
        return runProgram(line.split(' ') + more << "--json").json;
    }
    static QString compact(const QJsonValue& list)
    {
        return QJsonDocument(list.toArray()).toJson(QJsonDocument::Compact).replace('"', "");
    }

    static QString sentencesOf(const QString& line)
    {
        QStringList sentences;
        const QJsonArray steps = jsonOf("steps " + line)["steps"].toArray();
        for (const QJsonValue step : steps)
            sentences << step["sentence"].toString();
        return sentences.join('\n');
    }

private Q_SLOTS:
    void statesAndNumberings()
    {
        const QString traverse = "traverse sample:textbook --from 1 --algorithm ";
        QCOMPARE(compact(jsonOf(traverse + "gauss-seidel --states")["states"]),
                 "[[2,-4,8,-16,0,8,-32,64],[10,-52,200,-400,-16,200,-928,1856]]");
        QCOMPARE(compact(jsonOf(traverse + "bfs --states")["states"][3]), "[106,-52,200,-16,-16,200,-32,64]");
        QCOMPARE(compact(jsonOf(traverse + "unsigned-ccs --d 1 --states")["states"][0]), "[1,1,1,1,0,1,2,2]");
        QCOMPARE(compact(jsonOf(traverse + "dfs")["frontiers"]), "[[2],[3],[4],[7],[6],[5],[8]]");
        QCOMPARE(jsonOf(traverse + "ccs --numbering distance")["iterations"], 1);
        QCOMPARE(jsonOf(traverse + "ccs --numbering reversed")["iterations"], 4);
        QCOMPARE(jsonOf(traverse + "ccs --swap 5 6")["iterations"], 1);
        QCOMPARE(runProgram((traverse + "dfs --states").split(' ')).exitCode, 2);
        QCOMPARE(runProgram((traverse + "jacobi --d 0").split(' ')).exitCode, 2);
    }

    void aCancellationIsPointedOut()
    {
        const QJsonObject json = jsonOf("traverse sample:cancellation --from 4 --algorithm gauss-seidel");
        QCOMPARE(compact(json["frontiers"]), "[[2,3],[1]]");
        QCOMPARE(compact(json["cancellations"]), "[1]");
        VERIFY_CONTAINS(compact(json["warnings"]), "cancel");
    }

    void aValuePastAnyDoubleIsText()
    {
        const QString path = scratchPath("chain.csv");
        QCOMPARE(jsonOf("generate path --vertices 1100 --out", {path})["roads"], 1099);
        const QJsonArray state =
            jsonOf("traverse --from 1 --algorithm gauss-seidel --states", {path})["states"][0].toArray();
        QCOMPARE(state[59].toInteger(), -(qint64{1} << 60));
        QCOMPARE(state[1099].toString().left(8) + state[1099].toString().right(5), "-1.35829e+331");
    }

    void whatIsGeneratedReadsBack()
    {
        for (const char* kind : {"grid", "path", "star", "waxman", "random", "hypergraph"}) {
            for (const char* suffix : {".csv", ".gr", ".hgr", ".wayfront"}) {
                const QString path = scratchPath(QString("made") + suffix);
                const QJsonObject made = jsonOf(QString("generate %1 --vertices 61 --out").arg(kind), {path});
                const QJsonObject read = jsonOf("info", {path});
                QVERIFY(made["vertices"].toInt() >= 61);
                QCOMPARE(read["vertices"], made["vertices"]);
                QCOMPARE(read["arcs"].toInt(), 2 * made["roads"].toInt());
            }
        }
        QCOMPARE(runProgram({"generate", "grid"}).exitCode, 2);
        QCOMPARE(runProgram(
                     {"generate", "random", "--vertices", "3", "--edges", "9", "--out", scratchPath("x.csv")})
                     .exitCode,
                 1);
    }

    void theExperimentHasAChart()
    {
        const QString chart = scratchPath("chart.png");
        const QString table = scratchPath("ratios.csv");
        const QJsonObject json =
            jsonOf("experiment --rays 2 --ray-length 50 --extra-edges 202 --graphs 500 --size 800x500",
                   {"--out", chart, "--out", table});
        VERIFY_NEAR(json["ratio"].toDouble(), 0.59, 0.03);
        QCOMPARE(json["ratio"].toDouble(),
                 json["ccs_iterations"].toDouble() / json["bfs_iterations"].toDouble());
        QCOMPARE(QImage(chart).size(), QSize(800, 500));
        QCOMPARE(bytesOf(table).count('\n'), 7);
    }

    void stepsTellWhatTheAlgorithmsDid()
    {
        const QString revTree = sentencesOf("sample:revtree --algorithm revtree --from s --to t --limit 6");
        VERIFY_CONTAINS(revTree, "a → t is pruned: used, its own and still needed come to 4 + 4 + 0 > 6.");
        VERIFY_CONTAINS(revTree, "costs 7, and uses 6 of 6. The best within the limit costs only 3.");
        VERIFY_CONTAINS(sentencesOf("sample:revtree --algorithm revtree --from s --to t --limit 3"),
                        "the least that any needs is 4");
        VERIFY_CONTAINS(sentencesOf("sample:revtree --from t --to s"), "there is no route");
        VERIFY_CONTAINS(sentencesOf("sample:disassembly --algorithm assembly"),
                        "Through A, B – C costs 5, and a new shortcut keeps that.");
        VERIFY_CONTAINS(sentencesOf("sample:reachability --algorithm reachability"),
                        "Round 4 changes nothing, so R is complete: 34 pairs, in 4 strong components.");
        const QString cost =
            QString::number(jsonOf("route sample:landmarks --from I --to R")["cost"].toInt());
        for (const char* algorithm : {"dijkstra", "alt"})
            VERIFY_CONTAINS(sentencesOf(QString("sample:landmarks --from I --to R --algorithm ") + algorithm),
                            "The shortest route costs " + cost + '.');
        QCOMPARE(sentencesOf("sample:clubs --algorithm hfindmcs").count("so it is kept"),
                 jsonOf("submatrices sample:clubs")["count"].toInt());
        QCOMPARE(sentencesOf("sample:clubs --algorithm hfindmib").count("fully joined"),
                 jsonOf("bicliques sample:clubs")["count"].toInt());
    }
};

WAYFRONT_SUITE(ClassroomCommandsTest)
#include "classroom_commands_test.moc"
