#include "harness/osm_text.h"
#include "harness/town.h"
#include "support/suite.h"

#include <QImage>

using namespace wayfront;
using namespace wayfront::test;

class DemandCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const QStringList& arguments)
    {
        return runProgram(arguments + QStringList{"--json"}).json;
    }
    static QString flows()
    {
        return scratchFile(
            "od.csv", "o,d,all,car_driver\nwest,east,90,60\neast,east,20,10\nsea,west,9,7\nwest,moon,4,3\n");
    }

private Q_SLOTS:
    void everyCommandTakesZonesAndCountsWhatItLeavesOut()
    {
        const QStringList demand{townFile(), "--demand", flows(), "--zones", townZonesFile()};
        for (const char* command : {"heatmap", "compare", "critical", "assign", "demand"}) {
            const QJsonObject json = jsonOf(QStringList{command} + demand);
            QCOMPARE(json["trips"].toInt(), 80);
            QCOMPARE(json["demand"]["zones_left_out"],
                     (QJsonArray{QJsonObject{{"zone", "sea"}, {"reason", "no-road"}, {"trips", 7}},
                                 QJsonObject{{"zone", "moon"}, {"reason", "no-shape"}, {"trips", 3}}}));
        }
        const QJsonObject all = jsonOf(QStringList{"heatmap", "--demand-column", "all"} + demand);
        QVERIFY(all["trips"] == 123 && all["routed"] == 110 && all["unroutable"].toArray().size() == 2);

        const Run drawn =
            runProgram(QStringList{"demand", "--out", scratchPath("zones.png"), "--out",
                                   scratchPath("zones.csv"), "--out", scratchPath("out.geojson")} +
                       demand);
        VERIFY_CONTAINS(drawn.out, "from \"o\" to \"d\" · trips in \"car_driver\" · zones by \"code\"");
        VERIFY_CONTAINS(drawn.err,
                        "1 zone has no road on this map (sea). Trips to or from there, left out: 7");
        VERIFY_CONTAINS(bytesOf(scratchPath("zones.csv")), "east,placed,10,70");
        VERIFY_CONTAINS(bytesOf(scratchPath("out.geojson")), "Point");
        QVERIFY(!QImage(scratchPath("zones.png")).isNull());
        VERIFY_CONTAINS(runProgram({"heatmap", townFile(), "--demand", flows()}).err,
                        "give their shapes with --zones");
    }

    void tripsFromAnIslandAreCounted()
    {
        const QString map = townFile(osm::node(8, 0.1, 0.1) + osm::node(9, 0.1, 0.101) +
                                     osm::way(40, "8 9", "highway=residential"));
        const QString zones = scratchFile("points.csv", "id,lat,lon\ntown,0,0\nisle,0.1,0.1\n");
        VERIFY_CONTAINS(runProgram({"demand", map, "--zones", zones, "--demand",
                                    scratchFile("isle.csv", "o,d,trips\ntown,isle,7\ntown,town,5\n")})
                            .err,
                        "7 trips begin or end on roads that are cut off");
    }

    void syntheticDemandHasTheTripsAskedForAndSaysWhatItIs()
    {
        const QString places = scratchFile("places.csv", "lon,lat,a,b\n0,0,5,0\n0.016,0.016,0,1\n");
        for (const QStringList& demand : {QStringList{"--demand", "estimated"},
                                          {"--places", places, "--origins", "a", "--destinations", "b"}}) {
            const QJsonObject json = jsonOf(QStringList{"heatmap", townFile(), "--trips", "1234"} + demand);
            QVERIFY(json["trips"] == 1234 && json["routed"] == 1234 && json["demand"]["synthetic"] == true);
            VERIFY_CONTAINS(runProgram(QStringList{"assign", townFile()} + demand).out, "(synthetic demand)");
        }
        QCOMPARE(jsonOf({"heatmap", townFile()}).value("demand")["source"], "random");
        VERIFY_CONTAINS(runProgram({"heatmap", "sample:textbook", "--demand", "estimated"}).err,
                        "only on a map");
        for (const QStringList& wrong : {QStringList{"--zones", townZonesFile()},
                                         {"--origins", "a"},
                                         {"--demand", flows(), "--trips", "5"},
                                         {"--demand", "estimated", "--places", places}})
            QCOMPARE(runProgram(QStringList{"heatmap", townFile()} + wrong).exitCode, 2);
    }

    void aFitSaysWhatWouldFlatterItOrCannotBeFitted()
    {
        const QString map = townFile(osm::node(8, 0.1, 0.1) + osm::node(9, 0.1, 0.101) +
                                     osm::way(40, "8 9", "highway=residential"));
        const QString counts = scratchFile(
            "one.csv",
            "id,lat,lon,count,estimation_method\nk,0.008,0.007,100,Estimated\nz,0.016,0.015,900,Counted\n");
        const QStringList trips{
            "--zones", scratchFile("points.csv", "id,lat,lon\nw,0.008,0.002\ne,0.008,0.014\nisle,0.1,0.1\n"),
            "--demand",
            scratchFile("pm.csv", "o,d,period,trips\nw,e,PM,10\nw,isle,PM,7\nw,nowhere,PM,500\n")};
        const QJsonObject json =
            jsonOf(QStringList{"calibrate", map, "--counts", counts, "--trips-out", scratchPath("once.csv")} +
                   trips);
        // Neither those with no route nor those off the map are on the scale of the fit.
        QCOMPARE(json["trips"],
                 jsonOf({"heatmap", map, "--demand", scratchPath("once.csv")}).value("routed"));
        const QString warnings = json["warnings"].toVariant().toStringList().join('\n');
        for (const char* part : {"7 trips of the table had no route", "marks 1 of the counts as estimated",
                                 "period PM", "on the wrong road: z"})
            VERIFY_CONTAINS(warnings, part);
        VERIFY_CONTAINS(
            runProgram({"calibrate", map, "--counts", counts, "--demand", scratchPath("once.csv")}).err,
            "had been fitted before");
    }

    void fittedTripsGiveTheFlowsThatWereReported()
    {
        const QStringList calibrate{"calibrate", townFile(), "--profile",
                                    "car",       "--counts", townCountsFile()};
        const QJsonObject json =
            jsonOf(calibrate + QStringList{"--trips-out", scratchPath("fitted.csv"), "--out",
                                           scratchPath("sites.csv"), "--plot", scratchPath("plot.png")});
        QVERIFY(json["sites"] == 5 && json["unmatched"] == 1 && json["after"]["geh_under_5"] == 1);
        QVERIFY(json["before"]["geh_under_5"].toDouble() < 0.5 &&
                json["held_out"]["geh_under_5"].toDouble() < 0.7);
        QVERIFY(!QImage(scratchPath("plot.png")).isNull());

        runProgram({"heatmap", townFile(), "--profile", "car", "--demand", scratchPath("fitted.csv"), "--out",
                    scratchPath("flows.csv")});
        VERIFY_CONTAINS(
            runProgram({"heatmap", townFile(), "--profile", "car", "--demand", scratchPath("fitted.csv")})
                .out,
            "(synthetic demand) · fitted to counts");
        int flow = 0;
        for (const QByteArray& row : bytesOf(scratchPath("flows.csv")).split('\n'))
            flow += row.startsWith("14#0,") ? row.trimmed().split(',').at(3).toInt() : 0;
        const QList<QByteArray> site = bytesOf(scratchPath("sites.csv")).split('\n').at(1).split(',');
        QCOMPARE(site.at(4), "14#0");
        QCOMPARE(site.at(9).toInt(), flow);
        VERIFY_NEAR(flow, 1500, 120);

        QCOMPARE(jsonOf(calibrate + QStringList{"--skip-count", "w", "--skip-count", "e", "--move-count",
                                                "far", "0.012,0.003"})["sites"],
                 4);
        QCOMPARE(runProgram({"calibrate", townFile()}).exitCode, 2);
        VERIFY_CONTAINS(runProgram({"calibrate", "sample:gothenburg", "--counts", townCountsFile()}).err,
                        "no count lies on a road");
    }

    void thoseCutOffLeadAndTheRestAreComparedWithThemselves()
    {
        const QString trips = scratchFile("trips.csv", "source,target,count\n1,2,21\n100,102,79\n");
        const QStringList flood{"assign",  townFile(), "--demand", trips,
                                "--close", "14#0",     "--close",  "10#0"};
        const QJsonObject json = jsonOf(flood);
        QVERIFY(json["cut_off"] == 21 && json["same_trips"]["trips"] == 79);
        QVERIFY(json["same_trips"]["mean_after"].toDouble() >
                1.9 * json["same_trips"]["mean_before"].toDouble());
        VERIFY_CONTAINS(runProgram(flood).out,
                        "21 vehicles cut off (21%) · mean trip of the rest 1 min 47 s · was 53.4 s");
        QVERIFY(!runProgram(flood).err.contains("not to be quoted"));
        const Run full = runProgram({"assign", townFile(), "--demand", trips, "--demand-scale", "500"});
        VERIFY_CONTAINS(full.err, "not to be quoted: the fullest road carries 4,");
        VERIFY_CONTAINS(full.out, "500× the trips");
    }

    void aNewSpeedCostsTimeEvenWhenRoutesGoByLength()
    {
        const QStringList slowed{townFile(), "--weight", "length", "--set-speed", "14#0", "5"};
        const double before =
            jsonOf({"route", townFile(), "--from", "1", "--to", "140"})["time_s"].toDouble();
        const double after = 1113.19 * 3.6 / 5;
        VERIFY_NEAR(jsonOf(QStringList{"route", "--from", "1", "--to", "140"} + slowed)["time_s"].toDouble(),
                    after, 0.1);
        const QJsonObject json = jsonOf(
            QStringList{"compare", "--queries", scratchFile("trips.csv", "source,target,count\n1,140,3\n")} +
            slowed);
        VERIFY_NEAR(json["extra_time_s"].toDouble(), 3 * (after - before), 0.3);
        QVERIFY(json["extra_cost"] == 0 && json["rerouted"] == 0);
    }

    void listsNameEachCorridorOnce()
    {
        const QString bypass =
            osm::node(10, -0.002, 0.004) + osm::node(11, -0.002, 0.008) + osm::node(12, -0.002, 0.012) +
            osm::way(50, "100 10", "highway=trunk_link,oneway=yes,maxspeed=90") +
            osm::way(51, "10 11", "highway=trunk") + osm::way(52, "11 12", "highway=trunk") +
            osm::way(53, "11 104") + osm::way(54, "12 108", "highway=trunk_link,oneway=yes,maxspeed=90");
        const QJsonObject json = jsonOf({"compare", townFile(bypass), "--close", "50", "--queries",
                                         scratchFile("trips.csv", "source,target\n110,118\n")});
        QStringList titles;
        for (const QJsonValue loss : json["losses"].toArray())
            titles << loss["title"].toString();
        QCOMPARE(titles.join("; "),
                 "Column 0, going south; Column 8, going north; Trunk road from Row 0 to Column 4");
        QCOMPARE(json["gains"][0]["title"], "Row 1, going east");
    }

    void theEdgeOfTheMapIsNoCriticalRoad()
    {
        const QJsonArray roads =
            jsonOf({"critical", townFile(), "--demand", "estimated"}).value("roads").toArray();
        QVERIFY(!roads.isEmpty());
        for (const QJsonValue road : roads)
            QVERIFY2(road["road"] != "14#0" && road["road"] != "14#9" && road["road"] != "31#0",
                     qPrintable(road["road"].toString()));
        VERIFY_CONTAINS(runProgram({"compare", townFile(), "--demand", "estimated", "--close", "14#0"}).err,
                        "begin or end beyond the map");
    }

    void theBridgeSampleCutsNoOneOff()
    {
        const QJsonObject json = jsonOf({"compare", "sample:bridge", "--top", "10"});
        QVERIFY(json["cut_off"] == 0 && json["rerouted"].toInt() > 2000 &&
                json["demand"]["source"] == "estimated");
        QStringList titles;
        for (const QJsonValue loss : json["losses"].toArray())
            titles << loss["title"].toString();
        QVERIFY(titles.filter("Unnamed").isEmpty() && titles.removeDuplicates() == 0);
        VERIFY_CONTAINS(titles.join("; "), "Ramp from Älvsborgsbron to Oscarsleden");
    }
};

WAYFRONT_SUITE(DemandCommandsTest)
#include "demand_commands_test.moc"
