#include "harness/osm_text.h"
#include "harness/town.h"
#include "support/suite.h"

#include <QJsonDocument>
#include <QRegularExpression>

using namespace wayfront;
using namespace wayfront::test;

class PlanningCommandsTest : public QObject {
    Q_OBJECT

    /// Of one block, east and north.
    static constexpr double across = 222.639;
    static constexpr double up = 221.149;

    static QJsonValue jsonOf(const QString& command, const QStringList& options,
                             const QString& file = plannedTownFile())
    {
        const Run run = runProgram(QStringList{command, file, "--json"} + options);
        if (run.exitCode != 0)
            throw std::runtime_error(run.err.toStdString());
        return run.json;
    }
    static QString errorOf(const QString& command, const QStringList& options)
    {
        return runProgram(QStringList{command, plannedTownFile()} + options).err;
    }
    static double metres(const QString& from, const QString& to, const QStringList& options,
                         const QString& file = plannedTownFile())
    {
        return runProgram(QStringList{"route", file, "--json", "--from", from, "--to", to} + options)
            .json["length_m"]
            .toDouble(-1);
    }
    static QString streetsOf(const QJsonValue& entry)
    {
        return entry["streets"].toVariant().toStringList().join(", ");
    }
    static QStringList works() { return {"--close-between", "SE Main", "column 2", "Column 3"}; }

private Q_SLOTS:
    void aStretchIsFoundByItsCrossStreets()
    {
        VERIFY_NEAR(metres("132", "133", works()), across + 2 * up, 0.1);
        VERIFY_NEAR(metres("133", "134", works()), across, 0.1);
        VERIFY_NEAR(metres("132", "133", {"--close", "se main blvd."}), across + 2 * up, 0.1);
        VERIFY_CONTAINS(errorOf("diversion", {"--close-between", "Main", "Row 1", "Column 3"}),
                        "does not meet \"Row 1\"");
        VERIFY_CONTAINS(errorOf("diversion", {"--close-between", "Cut", "Row 1", "Row 2"}), "may be any of");
        VERIFY_CONTAINS(errorOf("diversion", {"--close-between", "Mian", "Row 1", "Row 2"}),
                        "there is no street");
        VERIFY_CONTAINS(errorOf("compare", {"--close", "Cut"}), "did you mean");
        VERIFY_CONTAINS(errorOf("compare", {"--close", "SE Mian Blvd"}), "did you mean \"Southeast Main");
        VERIFY_CONTAINS(errorOf("compare", {"--close", "Colum 2"}), "did you mean \"Column 2\"");
    }

    void bothHalvesOfADualCarriagewayClose()
    {
        const QString dual = scratchFile(
            "dual.osm",
            osm::osmFile(osm::node(1, 0, 0) + osm::node(2, 0, 0.002) + osm::node(3, 0, 0.004) +
                         osm::node(4, 0, 0.006) + osm::node(5, 2e-4, 0) + osm::node(6, 2e-4, 0.002) +
                         osm::node(7, 2e-4, 0.004) + osm::node(8, 2e-4, 0.006) + osm::node(9, 0.002, 0.002) +
                         osm::node(10, 0.002, 0.004) +
                         osm::way(1, "1 2 3 4", "highway=primary,oneway=yes,name=Ring") +
                         osm::way(2, "8 7 6 5", "highway=primary,oneway=yes,name=Ring") +
                         osm::way(3, "2 6 9", "highway=primary,name=First") +
                         osm::way(4, "3 7 10", "highway=primary,name=Second") +
                         osm::way(5, "9 10", "highway=primary,name=Back")));
        const QJsonArray found =
            jsonOf("diversion", {"--close-between", "Ring", "First", "Second"}, dual)["diversions"].toArray();
        QCOMPARE(found.size(), 2);
        QCOMPARE(streetsOf(found[0]), "First, Back, Second");
        QCOMPARE(streetsOf(found[1]), "Second, Back, First");
    }

    void aDiversionKeepsToTheClassAndLeavesLast()
    {
        const QJsonArray found =
            jsonOf("diversion", works() << "--out" << scratchPath("diversion.csv"))["diversions"].toArray();
        QCOMPARE(found.size(), 2);
        // Not by Column 2, which is residential, nor by West Road, which comes sooner.
        QVERIFY2(QRegularExpression("^West Cut, (North|South) Road, East Cut$")
                     .match(streetsOf(found[0]))
                     .hasMatch(),
                 qPrintable(streetsOf(found[0])));
        QVERIFY(streetsOf(found[1]).startsWith("East Cut"));
        VERIFY_NEAR(found[0]["length_m"].toDouble(), 4 * across + 6 * up, 0.2);
        VERIFY_NEAR(found[0]["extra_length_m"].toDouble(), 6 * up, 0.2);
        const bool north = streetsOf(found[0]).contains("North");
        QCOMPARE(found[0]["turns"][0]["text"], north ? "Left into West Cut" : "Right into West Cut");
        QCOMPARE(found[0]["turns"][3]["text"],
                 QString(north ? "Left" : "Right") + ", back into Southeast Main Boulevard");
        VERIFY_CONTAINS(bytesOf(scratchPath("diversion.csv")), "132,133,1,closed,Southeast Main Boulevard");

        const QJsonValue local = jsonOf("diversion", {"--close-between", "Row 1", "Column 2", "Column 3"});
        VERIFY_NEAR(local["diversions"][0]["extra_length_m"].toDouble(), 2 * up, 0.2);
        // With no primary road left, it takes lesser ones, and says so.
        const QJsonValue lesser =
            jsonOf("diversion", works() << "--close" << "North Road" << "--close" << "South Road");
        VERIFY_CONTAINS(QJsonDocument(lesser["warnings"].toArray()).toJson(), "lesser roads");
        const QString deadEnd =
            plannedTownFile(osm::node(2, -0.002, 0) + osm::way(40, "100 2", "highway=residential,name=End"));
        QVERIFY(jsonOf("diversion", {"--close", "End"}, deadEnd)["diversions"][0]["length_m"].isNull());
    }

    void aRoundaboutIsToldByItsExit()
    {
        // Anticlockwise from the south: Approach, a dead end, Ring Back and another dead end.
        const QString map = scratchFile(
            "round.osm",
            osm::osmFile(osm::node(1, 0, 0) + osm::node(2, 0, 0.002) + osm::node(3, 0, 0.006) +
                         osm::node(4, 0, 0.008) + osm::node(5, 0.002, 0.002) + osm::node(6, 0.0022, 0.0022) +
                         osm::node(7, 0.0024, 0.002) + osm::node(8, 0.0022, 0.0018) +
                         osm::node(9, 0.0022, 0.003) + osm::node(10, 0.004, 0.002) +
                         osm::node(11, 0.004, 0.006) + osm::way(1, "1 2 3 4", "highway=primary,name=Main") +
                         osm::way(2, "2 5", "highway=primary,name=Approach") +
                         osm::way(3, "5 6 7 8 5", "highway=primary,junction=roundabout,name=The Circus") +
                         osm::way(4, "6 9", "highway=residential") +
                         osm::way(5, "7 10 11 3", "highway=primary,name=Ring Back")));
        const QJsonValue found = jsonOf("diversion", {"--close-direction", "2", "3"}, map)["diversions"][0];
        QCOMPARE(found["turns"][1]["text"], "Roundabout, exit 2 into Ring Back");
        QCOMPARE(found["turns"][2]["text"], "Left, back into Main");
    }

    void aClassIsGivenUpForAnAbsurdWayRound()
    {
        const auto streetsWith = [](double north) {
            const QString map = scratchFile(
                "far.osm", osm::osmFile(osm::grid() + osm::node(10, north, 0) + osm::node(11, north, 0.002) +
                                        osm::way(1, "1 2 3", "highway=primary,name=Main") +
                                        osm::way(2, "1 4 6 3", "highway=residential,name=Near") +
                                        osm::way(3, "1 10 11 3", "highway=primary,name=Far")));
            return streetsOf(jsonOf("diversion", {"--close", "Main"}, map)["diversions"][0]);
        };
        QCOMPARE(streetsWith(-0.02), "Far");
        QCOMPARE(streetsWith(-0.03), "Near");
    }

    void theDelayIsTotalledOverTheWorks()
    {
        const QStringList trips{"--demand", scratchFile("trips.csv", "source,target,count\n132,133,100\n")};
        const double hour = jsonOf("compare", works() + trips)["extra_time_s"].toDouble();
        const QStringList dates{"--dates", "2027-03-01", "2027-03-14", "--hours", "08:00-09:00"};
        const QJsonValue weekdays = jsonOf("diversion", works() + trips + dates << "--weekdays")["works"];
        QCOMPARE(weekdays["days"], 10);
        VERIFY_NEAR(weekdays["delay_s"].toDouble(), 10 * hour, 1);
        VERIFY_NEAR(jsonOf("diversion", works() + trips + dates)["works"]["delay_s"].toDouble(),
                    (10 + 4 * 0.44) * hour, 1);
        VERIFY_CONTAINS(errorOf("diversion", {"--dates", "2027-03-02", "2027-03-01"}), "two dates in order");
    }

    void aClosedLaneTakesCapacityAndMakesAQueue()
    {
        const QString wide = scratchFile(
            "wide.osm", osm::osmFile(osm::grid() + osm::way(1, "1 2 3", "highway=primary,lanes=4,name=Wide") +
                                     osm::way(2, "4 1", "highway=residential,name=A") +
                                     osm::way(3, "6 3", "highway=residential,name=B")));
        const QStringList options{"--close-lane",
                                  "Wide",
                                  "A",
                                  "B",
                                  "--demand",
                                  scratchFile("trips.csv", "source,target,count\n1,3,1200\n")};
        jsonOf("assign", QStringList(options) << "--out" << scratchPath("lane.csv"), wide);
        VERIFY_CONTAINS(bytesOf(scratchPath("lane.csv")), ",1,3,1200,1000,");
        // As in the triangle of the core's test.
        VERIFY_NEAR(jsonOf("diversion", QStringList(options) << "--hours" << "08:00-09:00",
                           wide)["works"]["queuing_s"]
                        .toDouble(),
                    1200 * 360.0, 1);
        // With one lane each way, the two directions take turns at signals.
        const auto seconds = [](const QStringList& edits) {
            return jsonOf("route", QStringList{"--from", "130", "--to", "136"} + edits)["time_s"].toDouble();
        };
        VERIFY_NEAR(seconds({"--close-lane", "Main", "Column 2", "Column 4"}) - seconds({}), 30, 0.01);
    }

    void anAreaClosesWhatLiesInItOrCrossesIt()
    {
        const QStringList flood{"--close-area", townAreaFile(4.3, 2.5, 4.7, 3.5)};
        VERIFY_NEAR(metres("143", "153", flood), up + 2 * across, 0.1);
        VERIFY_NEAR(metres("143", "153", QStringList(flood) << "--keep-bridges"), up, 0.1);
        VERIFY_NEAR(metres("143", "153",
                           QStringList(flood) << "--except" << "bus,emergency" << "--profile" << "emergency"),
                    up, 0.1);
        VERIFY_NEAR(metres("143", "153", QStringList(flood) << "--except" << "bus" << "--profile" << "walk"),
                    up + 2 * across, 0.1);
        // An outline along streets closes only those within.
        const QStringList block{"--close-area", townAreaFile(1, 2, 2, 4)};
        VERIFY_NEAR(metres("112", "114", block), 2 * across, 0.1);
        VERIFY_NEAR(metres("113", "123", block), up + 2 * across, 0.1);
        const QStringList motorway{"--close-area", townAreaFile(9.5, 5, 10.05, 6)};
        QCOMPARE(metres("3", "5", motorway, townFile()), -1.0);
        QVERIFY(metres("3", "5", QStringList(motorway) << "--keep-motorways", townFile()) > 0);
        VERIFY_CONTAINS(errorOf("compare", {"--close-area", townCountsFile()}), "no polygons");
        VERIFY_CONTAINS(errorOf("compare", {"--keep-bridges"}), "need --close-area");
    }

    void homesOnBothSidesOfAFilterAreReached()
    {
        const QStringList filter{"--filter", "0.002,0.005", "--profile"};
        const QString west = "0.002,0.0045";
        const QString east = "0.002,0.0055";
        VERIFY_NEAR(metres(west, east, QStringList(filter) << "car"), 1.5 * across + 2 * up, 0.1);
        VERIFY_NEAR(metres("112", west, QStringList(filter) << "car"), across / 4, 0.1);
        VERIFY_NEAR(metres(east, "113", QStringList(filter) << "car"), across / 4, 0.1);
        for (const char* profile : {"bicycle", "walk"})
            VERIFY_NEAR(metres(west, east, QStringList(filter) << profile), across / 2, 0.1);
        VERIFY_NEAR(metres(west, east, QStringList(filter) << "bus" << "--except" << "bus"), across / 2, 0.1);
        QVERIFY(metres(west, east, QStringList(filter) << "emergency" << "--except" << "bus") > 2 * up);
        VERIFY_NEAR(metres("112", "113", QStringList(filter) << "basic"), across + 2 * up, 0.1);
        VERIFY_CONTAINS(errorOf("compare", {"--filter", "5,5"}), "latitude comes first");

        // On a one-way street, each side must be left the way that it was entered.
        const QString oneWay = plannedTownFile(osm::node(2, 0.001, 0.005) +
                                               osm::way(40, "112 2", "highway=residential,oneway=yes") +
                                               osm::way(41, "2 113", "highway=residential,oneway=yes"));
        const QStringList diagonal{"--filter", "0.0013,0.0053", "--profile", "car"};
        const double half = std::hypot(across, up) / 2;
        VERIFY_NEAR(metres("0.0015,0.0045", "112", diagonal, oneWay), half / 2, 0.1);
        VERIFY_NEAR(metres("113", "0.0015,0.0055", diagonal, oneWay), half / 2, 0.1);
    }

    void filtersDivideANeighbourhoodIntoCells()
    {
        // Three columns and two rows of streets, between South Road, Main Boulevard and the two cuts.
        for (const double margin : {0.0, 0.05, -0.3}) {
            const QJsonValue open =
                jsonOf("neighbourhood", {"--area", townAreaFile(margin, 1 + margin, 3 - margin, 5 - margin)});
            QCOMPARE(open["cells"], 1);
            // Its ten entrances make 90 pairs, of which 16 lie on one main road.
            QCOMPARE(open["shortcuts"], 74);
        }
        QStringList options{"--around", "Row 1 & Column 3"};
        for (const char* place : {"0.003,0.004", "0.003,0.006", "0.003,0.008"})
            options << "--filter" << place;
        const QJsonValue halved = jsonOf("neighbourhood", options);
        QCOMPARE(differences({{"cells", 2},
                              {"cells_without_exit", 0},
                              {"shortcuts", 28},
                              {"before", QJsonObject{{"cells", 1}, {"shortcuts", 74}}}},
                             halved.toObject()),
                 "");
        options << "--filter" << "0.0035,0.006" << "--out" << scratchPath("cells.geojson");
        QCOMPARE(differences({{"cells", 3}, {"cells_without_exit", 1}},
                             jsonOf("neighbourhood", options).toObject()),
                 "");
        VERIFY_CONTAINS(bytesOf(scratchPath("cells.geojson")), "\"way_out\": 0");
    }

    void aClosedMainRoadIsNoEntrance()
    {
        // Three of the ten entrances lie on it, and of the 42 pairs that are left, 10 lie on one main road.
        QCOMPARE(jsonOf("neighbourhood", {"--area", townAreaFile(0, 1, 3, 5), "--close-between", "South Road",
                                          "West Cut", "East Cut"})["shortcuts"],
                 32);
    }

    void aDiversionTurnsRoundOnlyIfItMustAndSaysSo()
    {
        // The turn from Out into Back is banned, and can be made from the dead end beyond.
        const QString streets =
            osm::grid() + osm::node(10, 0, -0.001) + osm::way(1, "10 1 2 3", "highway=primary,name=Main") +
            osm::way(2, "1 4", "highway=primary,name=Out") + osm::way(3, "4 7", "highway=primary,name=Out") +
            osm::way(4, "4 5", "highway=primary,name=Back") +
            osm::way(5, "5 6 3", "highway=primary,name=Back") +
            osm::restriction("type=restriction,restriction=no_right_turn", "w2 n4 w4");
        const auto turnsOn = [](const QString& body) {
            return QJsonDocument(jsonOf("diversion", {"--close-direction", "1", "3"},
                                        scratchFile("ban.osm", osm::osmFile(body)))["diversions"][0]["turns"]
                                     .toArray())
                .toJson();
        };
        VERIFY_CONTAINS(turnsOn(streets), "Turn round, into Out");
        const QByteArray lesser = turnsOn(streets + osm::way(6, "1 5", "highway=residential,name=Lane"));
        QVERIFY(lesser.contains("Lane") && !lesser.contains("Turn round"));
    }

    void accessAgreesWithIsochrones()
    {
        const QStringList limit{"--within", "60"};
        const QJsonValue json = jsonOf("access", works() + limit << "--from" << "130");
        const auto reached = [](const QStringList& edits) {
            return jsonOf("isochrones", QStringList{"--from", "130", "--step", "60", "--bands", "1"} +
                                            edits)["bands"][0]["reached"];
        };
        QCOMPARE(json["before"]["reached"], reached({}));
        QCOMPARE(json["after"]["reached"], reached(works()));
        QVERIFY(json["after"]["reached"].toInt() < json["before"]["reached"].toInt() &&
                json["after"]["mean"].toDouble() > json["before"]["mean"].toDouble());
        QVERIFY(json["past_limit"].toArray().contains("133"));
        QCOMPARE(jsonOf("access", works() + limit << "--amenity" << "fire_station")["after"], json["after"]);

        const QJsonValue two = jsonOf("access", QStringList(limit) << "--from" << "130" << "--from" << "136");
        const QString file =
            scratchFile("stations.csv", "name,lat,lon\nWest,0.006,0\nEast,0.006,0.012\nFar,5,5\n");
        QCOMPARE(jsonOf("access", QStringList(limit) << "--facilities" << file)["after"], two["after"]);
        QVERIFY(two["before"]["worst"].toDouble() < json["before"]["worst"].toDouble());
        VERIFY_CONTAINS(errorOf("access", {"--amenity", "fire_station", "--close-area",
                                           townAreaFile(2.5, -0.5, 3.5, 0.5)}),
                        "cut off 1 facility itself: Old Station");
        VERIFY_CONTAINS(errorOf("access", {"--amenity", "school"}), "no facility of the kind");
        QCOMPARE(jsonOf("access", {"--from", "a", "--within", "1"},
                        scratchFile("path.csv", "source,target\na,b\nb,c\n"))["after"],
                 QJsonObject({{"reached", 2}, {"mean", 1}, {"worst", 2}}));
    }

    void blockedBusesGetADetour()
    {
        const QJsonValue route = jsonOf("buses", works())["routes"][0];
        QCOMPARE(route["ref"], "7");
        QCOMPARE(route["name"], "Bus 7: West to East");
        VERIFY_NEAR(route["extra_length_m"].toDouble(), 2 * up, 0.1);
        QVERIFY(streetsOf(route).startsWith("Column 2"));
        QCOMPARE(jsonOf("buses", {"--filter", "0.006,0.005"})["routes"].toArray().size(), 1);
        for (const QStringList& edits : {QStringList{"--close", "Row 1"},
                                         {"--close-direction", "133", "132"},
                                         {"--filter", "0.006,0.005", "--except", "bus"}})
            QCOMPARE(jsonOf("buses", edits)["routes"], QJsonArray());
    }

    void aRouteWhoseWaysAreInNoOrderGetsADetourToo()
    {
        QString body = osm::node(20, 0.002, 0.002) + osm::node(21, 0.002, 0.012) +
                       osm::way(20, "1 20 21 6", "highway=residential,name=Round");
        QString members;
        for (int node = 0; node < 8; ++node)
            body += osm::node(node == 0 ? 10 : node, 0, 0.002 * node);
        for (const int way : {3, 0, 5, 2, 6, 4, 1}) {
            body += osm::way(30 + way, QString("%1 %2").arg(way == 0 ? 10 : way).arg(way + 1),
                             way % 6 == 0 ? "highway=primary" : "highway=primary,name=Middle");
            members += QString("<member type='way' ref='%1' role=''/>").arg(30 + way);
        }
        const QString map = scratchFile("shuffled.osm", osm::osmFile(body + "<relation id='1'>" + members +
                                                                     "<tag k='route' v='bus'/></relation>"));
        VERIFY_NEAR(jsonOf("buses", {"--close", "Middle"}, map)["routes"][0]["extra_length_m"].toDouble(),
                    2 * up, 0.1);
    }

    void scenariosAreComparedAsCompareWould()
    {
        const QJsonArray all = jsonOf("scenarios", {"--trips", "500", "--report", scratchPath("all.pdf")},
                                      "sample:bridge")["scenarios"]
                                   .toArray();
        QCOMPARE(all.size(), 3);
        const QString text = runTool("pdftotext", {scratchPath("all.pdf"), "-"});
        for (const QJsonValue row : all) {
            const QJsonValue alone =
                jsonOf("compare", {"--trips", "500", "--scenario", row["name"].toString()}, "sample:bridge");
            for (const char* key :
                 {"trips", "rerouted", "cut_off", "extra_cost", "extra_time_s", "extra_length_m"})
                QCOMPARE(row[key], alone[key]);
            VERIFY_CONTAINS(text, row["name"].toString());
        }
    }

    void theFirstPageOfAReportStandsAlone()
    {
        const auto firstPage = [] {
            return runTool("pdftotext", {"-l", "1", scratchPath("r.pdf"), "-"}).simplified();
        };
        jsonOf("compare", works() << "--trips" << "300" << "--title" << "Gas main" << "--notes"
                                  << "For the committee." << "--report" << scratchPath("r.pdf"));
        for (const char* part : {"Gas main", "For the committee.", "between Column 2 and Column 3",
                                 "compared with the roads as they are today", "With congestion",
                                 "not been checked against any traffic counts"})
            VERIFY_CONTAINS(firstPage(), part);
        QVERIFY(!runTool("pdftotext", {scratchPath("r.pdf"), "-"}).contains("Hierarchy"));

        jsonOf("compare",
               {"--scenario", "Götaälvbron", "--against", "Älvsborgsbron", "--trips", "300",
                "--no-congestion", "--report", scratchPath("r.pdf")},
               "sample:bridge");
        VERIFY_CONTAINS(firstPage(), "compared with the scenario \"Älvsborgsbron\"");
        jsonOf("diversion", works() << "--report" << scratchPath("r.pdf"));
        VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("r.pdf"), "-"}), "into West Cut");
    }
};

WAYFRONT_SUITE(PlanningCommandsTest)
#include "planning_commands_test.moc"
