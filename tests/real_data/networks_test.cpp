#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront::test;

class RealNetworksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void counts_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<int>("expected");
        const auto row = [](const char* file, const char* key, int expected) {
            QTest::addRow("%s %s", file, key) << key << expected;
        };
        row("osm/porto-alegre.osm.pbf", "largest_strong_component", 8699);
        row("osm/porto-portugal.osm.pbf", "largest_strong_component", 55524);
        row("osm/helsinki.osm.pbf", "vertices", 709);
        row("osm/moscow.osm.gz", "vertices", 198);
        row("osm/west-oakland.osm.bz2", "vertices", 29);
        row("dimacs/DE.gr", "vertices", 49109);
        row("dimacs/DE.gr", "arcs", 121024);
        row("graphs/wiki-Vote.txt", "arcs", 103689);
        row("graphs/wiki-Vote.txt", "strong_components", 5816);
    }

    void counts()
    {
        QFETCH(QString, key);
        QFETCH(int, expected);
        QCOMPARE(runProgram({"info", dataPath(QString(QTest::currentDataTag()).section(' ', 0, 0)), "--json"})
                     .json[key]
                     .toInt(),
                 expected);
    }

    void romeHasItsKnownDistance()
    {
        QCOMPARE(runProgram({"route", dataPath("dimacs/rome99.gr"), "--from", "1", "--to", "3353", "--json"})
                     .json["cost"],
                 30305);
    }

    void altCostsWhatDijkstraDoesOnPorto()
    {
        const auto totalBy = [](const char* algorithm) {
            return runProgram({"heatmap", dataPath("osm/porto-portugal.osm.pbf"), "--trips", "300",
                               "--algorithm", algorithm, "--json"})
                .json["total_cost"]
                .toDouble();
        };
        const double total = totalBy("alt");
        QVERIFY(total > 0);
        QCOMPARE(total, totalBy("dijkstra"));
    }

    void aCutOffBzip2IsRefused()
    {
        const QString cut =
            scratchFile("cut.osm.bz2", bytesOf(dataPath("osm/west-oakland.osm.bz2")).left(6000));
        VERIFY_CONTAINS(runProgram({"info", cut}).err, "cut.osm.bz2: the file is cut off");
    }
};

WAYFRONT_SUITE(RealNetworksTest)
#include "networks_test.moc"
