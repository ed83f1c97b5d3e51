#include "harness/files.h"
#include "support/suite.h"

#include <QImage>

using namespace wayfront::test;

class RoutingCommandsTest : public QObject {
    Q_OBJECT

    static Run runLine(const QString& line) { return runProgram((line + " --json").split(' ')); }
    static QString onTrap(const QString& command) { return command + ' ' + revTreeTrap() + ' '; }
    static QString acrossTown() { return "route sample:gothenburg --from 57.69,11.92 --to 57.725,12.02 "; }

private Q_SLOTS:
    void revTreeReportsItsBoundsAndExactTheOptimum()
    {
        const Run run =
            runLine(onTrap("route") + "--from s --to t --resource fuel --limit 6 --beside exact --out " +
                    scratchPath("two.png"));
        QCOMPARE(run.json["cost"], 7);
        QCOMPARE(run.json["resources"], QJsonArray{6});
        QCOMPARE(run.json["epsilon"], 11);
        QVERIFY(run.json["lower_bound"].toInt() >= 2 && run.json["lower_bound"].toInt() <= 3);
        QCOMPARE(run.json["beside"]["path"], QJsonArray({"s", "b", "a", "t"}));
        QVERIFY(!QImage(scratchPath("two.png")).isNull());
        QCOMPARE(
            runLine(onTrap("route") + "--from s --to t --resource fuel --limit 8 --resource hops --limit 2")
                .json["cost"],
            2);
        QCOMPARE(runLine(onTrap("route") + "--from s --to t --weight fuel --resource weight --slack 1.5")
                     .json["cost"],
                 6);
    }

    void whenNoRouteFitsTheLeastResourceIsGiven()
    {
        const QString line = onTrap("route") + "--from s --to t --resource fuel --limit 3";
        const Run run = runLine(line);
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.json["found"], false);
        QCOMPARE(run.json["least_resources"], QJsonArray{4});
        VERIFY_CONTAINS(runProgram(line.split(' ')).out, "the least possible fuel is 4, and the limit is 3");
    }

    void theRushHourIsSlowerAndLabelledIllustrative()
    {
        const double freeFlow = runLine(acrossTown() + "--algorithm alt").json["cost"].toDouble();
        const Run rush = runLine(acrossTown() + "--depart 08:00 --day");
        QVERIFY(rush.json["cost"].toDouble() > 1.4 * freeFlow);
        VERIFY_CONTAINS(rush.json["warnings"][0].toString(), "illustrative");
        QCOMPARE(rush.json["day"][32]["cost"], rush.json["cost"]);
        QCOMPARE(rush.json["day"][8]["cost"].toDouble(), freeFlow);
        for (const char* variant :
             {"--algorithm dijkstra", "--algorithm adaptive-alt", "--bounds top-speed --landmarks 4"})
            QCOMPARE(runLine(acrossTown() + "--depart 8:00:00 " + variant).json["path"], rush.json["path"]);
    }

    void ownSpeedsChangeTheRoute()
    {
        const QString speeds =
            " --speeds " + scratchFile("speeds.csv", "road,time,factor\n1,07:00,0.1\n1,09:00,1\n");
        QCOMPARE(runLine(onTrap("route") + "--from s --to a --depart 08:00" + speeds).json.value("path"),
                 QJsonArray({"s", "b", "a"}));
        QCOMPARE(runLine(onTrap("route") + "--from s --to a --depart 08:59:59" + speeds).json["cost"], 1.9);
        VERIFY_CONTAINS(runLine(onTrap("route") + "--from s --to a" + speeds).json["warnings"][0].toString(),
                        "add --depart");
        const Run slowdown =
            runLine(onTrap("slowdown") + "--depart 08:00 --out " + scratchPath("slow.csv") + speeds);
        QCOMPARE(slowdown.json["slowed_arcs"], 1);
        QVERIFY(bytesOf(scratchPath("slow.csv")).contains("1,s,a,0.1\n"));
    }

    void unroutableTripsAreCountedAndListed()
    {
        const QString trips =
            scratchFile("trips.csv", "source,target,limit,count\ns,t,8,5\nt,s,8,2\ns,t,1,1\n");
        const Run run = runLine(onTrap("heatmap") + "--resource fuel --through 4 --queries " + trips +
                                " --trips-out " + scratchPath("each.csv"));
        QCOMPARE(run.json["trips"], 8);
        QCOMPARE(run.json["routed"], 5);
        QCOMPARE(run.json["total_cost"], 10);
        QCOMPARE(run.json["unroutable"][0]["line"], 3);
        QCOMPARE(run.json["unroutable"][1]["least_resource"], 4);
        QCOMPARE(run.json["through"][0], QJsonArray({"s", "t"}));
        VERIFY_CONTAINS(run.json["warnings"][0].toString(), "no route for 3 trips");
        QCOMPARE(
            bytesOf(scratchPath("each.csv")),
            "source,target,count,depart,algorithm,status,cost,lower_bound,gap,resource\n"
            "s,t,5,,revtree,found,2,2,0,8\nt,s,2,,revtree,no-path,,,,\ns,t,1,,revtree,over-limit,,,,4\n");
    }

    void areasTrunkRoadsAndTheComparisonWithDijkstra()
    {
        const Run run = runLine("heatmap sample:gothenburg --trips 200 --from-area 57.71,11.90,57.73,11.93 "
                                "--to-area 57.68,11.94,57.70,11.97 "
                                "--trunk-roads --against-dijkstra --top 2 --size 600x500 --out " +
                                scratchPath("trunk.csv") + " --out " + scratchPath("trunk.png"));
        QCOMPARE(run.json["beside"]["routed"], 200);
        QVERIFY(run.json["beside"]["total_cost"].toDouble() >= run.json["total_cost"].toDouble());
        QVERIFY(run.json["trunk_roads"].toInt() > 10);
        QVERIFY(run.json["against_dijkstra"]["settled_ratio"].toDouble() > 3);
        QCOMPARE(run.json["busiest"].toArray().size(), 2);
        QVERIFY(bytesOf(scratchPath("trunk.csv"))
                    .startsWith("road,source,target,count,count_beside,trunk,name,"));
    }

    void isochronesCountWhatIsWithinEachBand()
    {
        const Run run = runLine("isochrones sample:textbook --from 1 --step 2 --bands 2 --out " +
                                scratchPath("bands.csv"));
        QCOMPARE(run.json["bands"], QJsonArray({QJsonObject{{"within", 2}, {"reached", 4}},
                                                QJsonObject{{"within", 4}, {"reached", 8}}}));
        QVERIFY(bytesOf(scratchPath("bands.csv")).contains("\n7,3,4\n"));
    }

    void optionsThatDoNotGoTogetherAreRefused()
    {
        const auto check = [](const QString& options, int exitCode, const char* message) {
            const Run run = runLine(onTrap("route") + "--from s --to t " + options);
            VERIFY_CONTAINS(run.err, message);
            QCOMPARE(run.exitCode, exitCode);
        };
        check("--algorithm alt --limit 5", 2, "need the algorithm revtree or exact");
        check("--algorithm revtree --resource fuel --limit 5 --resource hops --limit 2", 2,
              "revtree takes one --resource");
        check("--resource fuel --resource hops --limit 2", 2, "one --limit for each");
        check("--limit 2 --slack 1.1", 2, "not both");
        check("--depart 8h", 2, "--depart takes a time of day");
        check("--resource tolls --limit 5", 1, "the network has: weight, fuel");
        check("--algorithm exact --limit 6 --max-labels 2", 1, "gave up at its limit of 2 labels");
    }
};

WAYFRONT_SUITE(RoutingCommandsTest)
#include "routing_commands_test.moc"
