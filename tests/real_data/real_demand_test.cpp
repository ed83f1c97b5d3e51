#include "harness/files.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class RealDemandTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const QStringList& arguments)
    {
        return runProgram(arguments + QStringList{"--json"}).json;
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (!QFile::exists(dataPath("counts/london-8am.csv")))
            QSKIP("WAYFRONT_TEST_DATA has no counts");
    }

    void londonMeetsItsTargetsWithAnySeed()
    {
        for (const char* seed : {"1", "2", "3"}) {
            const QJsonObject json =
                jsonOf({"calibrate", dataPath("osm/london-corridor-2026.osm.pbf"), "--profile", "car",
                        "--counts", dataPath("counts/london-8am.csv"), "--seed", seed});
            QVERIFY(json["sites"].toInt() >= 95 && json["before"]["r2"].toDouble() >= 0.3);
            QVERIFY(json["after"]["geh_under_5"].toDouble() >= 0.85 &&
                    json["held_out"]["r2"].toDouble() >= 0.45);
        }
    }

    void theSameRulesHoldInLeeds()
    {
        const QJsonObject json =
            jsonOf({"calibrate", dataPath("od/leeds-inner-main-roads.geojson"), "--profile", "car",
                    "--counts", dataPath("counts/leeds-dft-aadf.csv")});
        QVERIFY(json["sites"].toInt() >= 35 && json["before"]["r2"].toDouble() >= 0.3 &&
                json["held_out"]["r2"].toDouble() >= 0.4);
        VERIFY_NEAR(json["before"]["ratio"].toDouble(), 1, 0.3);
    }

    /// The totals are sums of the files' own columns.
    void censusTablesKeepTheirTotals()
    {
        for (const char* table : {"od/bristol-od.csv", "od/bristol-od-wide.csv"})
            QCOMPARE(jsonOf({"heatmap", dataPath("od/bristol-ways.geojson"), "--demand", dataPath(table),
                             "--zones", dataPath("od/bristol-zones.geojson")})["trips"],
                     132'319);
        const QJsonObject leeds =
            jsonOf({"heatmap", dataPath("od/leeds-inner-main-roads.geojson"), "--demand",
                    dataPath("od/leeds-od.csv"), "--zones", dataPath("od/leeds-zones.geojson")});
        QCOMPARE(leeds["trips"], 124'722);
        QVERIFY(leeds["demand"]["zones_left_out"].toArray().contains(
            QJsonObject{{"zone", "E02002401"}, {"reason", "no-shape"}, {"trips", 884}}));
        const QString districts =
            scratchFile("districts.csv", "name,lat,lon\nHartlepool,57.69,11.92\nMiddlesbrough,57.72,11.99\n");
        const QJsonObject census =
            jsonOf({"heatmap", "sample:gothenburg", "--demand",
                    dataPath("od/england-wales-districts-wide.csv"), "--zones", districts});
        QCOMPARE(census["routed"], 20'777 + 1591 + 990 + 25'474);
    }

    void omxGivesThePublishedEquilibrium()
    {
        VERIFY_NEAR(jsonOf({"assign", dataPath("tntp/SiouxFalls/SiouxFalls_net.tntp"), "--demand",
                            dataPath("od/siouxfalls-demand.omx")})["objective"]
                        .toDouble(),
                    4'231'335.287, 5);
    }
};

WAYFRONT_SUITE(RealDemandTest)
#include "real_demand_test.moc"
