#include "harness/files.h"
#include "support/suite.h"

#include <QImage>
#include <QJsonDocument>

using namespace wayfront::test;

class AnalysisCommandsTest : public QObject {
    Q_OBJECT

    static Run runJson(const QString& line) { return runProgram((line + " --json").split(' ')); }
    static QString chain()
    {
        return scratchFile("chain.csv", "# Directed graph\nsource,target,weight\na,b,0.5\nb,a,0\nb,c,2\n");
    }

private Q_SLOTS:
    void bicliquesOfTheThesissHypergraph()
    {
        const QString line = "bicliques " + scratchFile("h.hgr", "2 5\n1 2 3\n2 4 5\n");
        const Run run = runJson(line + " --list");
        QCOMPARE(
            QJsonDocument(run.json["bicliques"].toArray()).toJson(QJsonDocument::Compact),
            R"([[["1"],["3"]],[["2"],["1","4"]],[["2"],["1","5"]],[["2"],["3","4"]],[["2"],["3","5"]],[["4"],["5"]]])");
        QCOMPARE(run.json["by_size"], QJsonObject({{"1x1", 2}, {"2x1", 4}}));
        QCOMPARE(runJson(line + " --shape 1x1 --out " + scratchPath("b.csv")).json["count"], 2);
        QCOMPARE(bytesOf(scratchPath("b.csv")), "shape,first,second\n1x1,1,3\n1x1,4,5\n");

        const Run partial = runJson(line + " --max-results 3");
        QCOMPARE(partial.json["count"], 3);
        VERIFY_CONTAINS(partial.json["warnings"][0].toString(), "The list is partial");
    }

    void submatricesByEitherAlgorithm()
    {
        const QString line =
            "submatrices " + scratchFile("m.csv", ",p,q\na,1,1\nb,1,0\n") + " --list --algorithm ";
        for (const char* algorithm : {"auto", "hfindmcs", "cbo"}) {
            const Run run = runJson(line + algorithm);
            QCOMPARE(run.json["count"], 2);
            QVERIFY(run.json["submatrices"].toArray().contains(
                QJsonArray{QJsonArray{"a", "b"}, QJsonArray{"p"}}));
        }
    }

    void distancesAndTheirMatrices()
    {
        for (const char* options : {"--algorithm assembly", "--algorithm dijkstra",
                                    "--max-degree 1 --max-growth -1 --min-vertices 2"}) {
            const Run run = runJson("distances " + chain() + " --out " + scratchPath("d.csv") +
                                    " --predecessors " + scratchPath("p.csv") + ' ' + options);
            QCOMPARE(run.json["reachable_pairs"], 7);
            QCOMPARE(run.json["sum"], 5);
            QCOMPARE(run.json["diameter"], 2.5);
            QCOMPARE(bytesOf(scratchPath("d.csv")), ",a,b,c\na,0,0.5,2.5\nb,0,0,2\nc,,,0\n");
            QCOMPARE(bytesOf(scratchPath("p.csv")), ",a,b,c\na,,a,b\nb,b,,b\nc,,,\n");
        }
    }

    void aMatrixTooLargeIsRefusedButItsFiguresAreNot()
    {
        const QString line = "distances sample:gothenburg --max-memory 100 --out " + scratchPath("big.csv");
        const Run refused = runJson(line);
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.err, "needs 447.2 MiB, and the limit is 100.0 MiB");
        const Run between = runJson(line + " --between 57.69,11.92 --between 57.725,12.02");
        QCOMPARE(between.json["between"][0][1],
                 runJson("route sample:gothenburg --from 57.69,11.92 --to 57.725,12.02").json["cost"]);
        QCOMPARE(between.json["reachable_pairs"],
                 runJson("reachability sample:gothenburg").json["reachable_pairs"]);
        QCOMPARE(bytesOf(scratchPath("big.csv")).count('\n'), 3);
    }

    void reachabilityAndWeakPoints()
    {
        for (const char* algorithm : {"auto", "squaring"}) {
            const Run run = runJson("reachability " + chain() + " --out " + scratchPath("r.csv") +
                                    " --algorithm " + algorithm);
            QCOMPARE(run.json["reachable_pairs"], 7);
            QCOMPARE(run.json["strong_components"], 2);
            QCOMPARE(bytesOf(scratchPath("r.csv")), ",a,b,c\na,1,1,1\nb,1,1,1\nc,0,0,1\n");
        }
        QCOMPARE(runJson("reachability " + chain() + " --to a").json["reached"], 2);
        const Run weak = runJson("reachability sample:textbook --weak-points");
        QCOMPARE(weak.json["bridges"], 4);
        QCOMPARE(weak.json["articulation_points"], 4);
    }

    void everyImageIsDrawnEvenOfOneVertex()
    {
        for (const QString& file : {QString("sample:clubs"), scratchFile("one.gr", "p sp 1 0\n")}) {
            for (const QString command : {"bicliques", "bicliques --density", "submatrices", "distances",
                                          "reachability", "reachability --weak-points"}) {
                const Run run =
                    runJson(command + ' ' + file + " --size 300x200 --out " + scratchPath("any.png"));
                QVERIFY2(run.exitCode == 0, qPrintable(command + ' ' + file + run.err));
                QCOMPARE(QImage(scratchPath("any.png")).size(), QSize(300, 200));
            }
        }
    }
};

WAYFRONT_SUITE(AnalysisCommandsTest)
#include "analysis_commands_test.moc"
