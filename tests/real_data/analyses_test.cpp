#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront::test;

class RealAnalysesTest : public QObject {
    Q_OBJECT

    static QJsonObject answer(const char* command, const QString& file, const QStringList& options = {})
    {
        return runProgram(QStringList{command, dataPath(file), "--json"} + options).json;
    }

private Q_SLOTS:
    void formalConcepts()
    {
        for (const auto& [name, count] : {std::pair("livingbeings_en", 18),
                                          {"tealady", 63},
                                          {"seasoningplanner_de", 530},
                                          {"bob-ross", 3461}}) {
            for (const char* algorithm : {"auto", "hfindmcs", "cbo"})
                QCOMPARE(answer("submatrices", QString("fca/%1.cxt").arg(name),
                                {"--algorithm", algorithm})["count"]
                             .toInt(),
                         count);
        }
        QCOMPARE(answer("submatrices", "fca/mushroom.dat")["count"], 238709);
    }

    void hmetisFiles()
    {
        QCOMPARE(answer("info", "hypergraph/ISPD98_ibm01.hgr")["vertices"], 12752);
        QCOMPARE(answer("info", "hypergraph/ibm01-small.hgr")["vertices"], 640);
        const int count =
            answer("submatrices", "hypergraph/ISPD98_ibm01.hgr", {"--algorithm", "cbo"})["count"].toInt();
        QVERIFY(count > 14111);
        QCOMPARE(answer("submatrices", "hypergraph/ISPD98_ibm01.hgr", {"--threads", "1"})["count"], count);
    }

    void bicliquesOfRome()
    {
        const QJsonObject json = answer("bicliques", "dimacs/rome99.gr");
        QCOMPARE(json["count"], 3639);
        QCOMPARE(
            json["by_size"],
            QJsonObject({{"2x1", 660}, {"2x2", 415}, {"3x1", 1931}, {"3x2", 1}, {"4x1", 604}, {"5x1", 28}}));
    }

    void distancesOfRome()
    {
        for (const QStringList& options : {QStringList{"--algorithm", "assembly"},
                                           {"--algorithm", "dijkstra"},
                                           {"--max-degree", "4"},
                                           {"--max-growth", "2"},
                                           {"--min-vertices", "500"}}) {
            const QJsonObject json = answer("distances", "dimacs/rome99.gr",
                                            options + QStringList{"--between", "1", "--between", "3353"});
            QCOMPARE(json["sum"].toInteger(), 160'839'610'183);
            QCOMPARE(json["diameter"], 77403);
            QCOMPARE(json["between"][0][1], 30305);
        }
    }

    void reachabilityOfWikiVote()
    {
        for (const char* algorithm : {"auto", "squaring"}) {
            const QJsonObject json =
                answer("reachability", "graphs/wiki-Vote.txt", {"--algorithm", algorithm});
            QCOMPARE(json["reachable_pairs"], 11'952'947);
            QCOMPARE(json["strong_components"], 5816);
        }
    }
};

WAYFRONT_SUITE(RealAnalysesTest)
#include "analyses_test.moc"
