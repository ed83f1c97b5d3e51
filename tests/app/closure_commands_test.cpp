#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QJsonArray>

using namespace wayfront;
using namespace wayfront::test;

class ClosureCommandsTest : public QObject {
    Q_OBJECT

    static QString town()
    {
        return scratchFile("town.csv", "id,source,target,weight\nab,a,b,1\nbc,b,c,1\nac,a,c,9\ncd,c,d,1\n");
    }
    static QString trips() { return scratchFile("trips.csv", "source,target,count\na,c,10\nd,a,2\n"); }
    static QJsonObject compare(const QStringList& more)
    {
        return runProgram(QStringList{"compare", town(), "--queries", trips(), "--json"} + more).json;
    }
    static double totalOf(const QJsonValue& batch) { return batch["total_cost"].toDouble(); }

private Q_SLOTS:
    void everyKindOfEdit()
    {
        const QJsonObject closed = compare({"--close", "ab", "--close-edge", "d", "c", "--out",
                                            scratchPath("flow.csv"), "--trips-out", scratchPath("each.csv")});
        QCOMPARE(closed["before"]["algorithm"], "hierarchy");
        QCOMPARE(totalOf(closed["before"]), 26.0);
        QCOMPARE(totalOf(closed["after"]), 90.0);
        QCOMPARE(closed["rerouted"], 10);
        QCOMPARE(closed["cut_off"], 2);
        QCOMPARE(closed["extra_cost"], 70);
        QCOMPARE(closed["places_cut_off"], QJsonArray{"d"});
        QVERIFY(closed["seconds"]["update"].isDouble());
        VERIFY_CONTAINS(bytesOf(scratchPath("flow.csv")), "ab,a,b,10,0,-10");
        VERIFY_CONTAINS(bytesOf(scratchPath("each.csv")), "d,a,2,3,,,cut-off");

        QCOMPARE(totalOf(compare({"--close-direction", "b", "a"})["after"]), 40.0);
        QCOMPARE(totalOf(compare({"--one-way", "b", "a"})["after"]), 96.0);
        QCOMPARE(totalOf(compare({"--set-speed", "ac", "0.5"})["after"]), 8.0);
        QCOMPARE(totalOf(compare({"--add-road", "a", "d", "0.25", "--add-road", "b", "d", "7"})["after"]),
                 13.0);
        const QString flat = scratchFile("flat.csv", "road,time,factor\n*,00:00,1\n");
        QCOMPARE(totalOf(compare({"--close-during", "ab", "07:00-09:00", "--depart", "08:00", "--speeds",
                                  flat})["after"]),
                 110.0);
        VERIFY_CONTAINS(compare({"--close-during", "ab", "07:00-09:00"})["warnings"][0].toString(),
                        "count as open");
        QCOMPARE(compare({"--close", "ac", "--algorithm", "revtree", "--slack", "3"})["rerouted"], 0);
    }

    void everyRoutingCommandTakesEdits()
    {
        const QJsonObject route = runProgram({"route", town(), "--from", "a", "--to", "d", "--add-road", "b",
                                              "d", "0.5", "--algorithm", "hierarchy", "--json"})
                                      .json;
        QCOMPARE(route["cost"], 1.5);
        QCOMPARE(route["path"], QJsonArray({"a", "b", "d"}));
        QCOMPARE(runProgram({"isochrones", town(), "--from", "a", "--step", "99", "--close", "cd", "--json"})
                     .json["bands"]
                     .toArray()[0]
                     .toObject()["reached"],
                 3);
        const QStringList edits{"sample:gothenburg", "--trips",     "300",         "--close", "alvsborgsbron",
                                "--add-road",        "57.70,11.93", "57.69,11.95", "60",      "--json"};
        const QJsonObject compared = runProgram(QStringList{"compare"} + edits).json;
        QVERIFY(compared["rerouted"].toInt() > 20);
        QCOMPARE(totalOf(compared["after"]),
                 totalOf(runProgram(QStringList{"heatmap", "--algorithm", "dijkstra"} + edits).json));
        QCOMPARE(totalOf(compared["before"]), totalOf(runProgram({"heatmap", "sample:gothenburg", "--trips",
                                                                  "300", "--algorithm", "alt", "--json"})
                                                          .json));
    }

    void mistakesAreExplained()
    {
        const Run unknown = runProgram({"compare", "sample:gothenburg", "--close", "alvsborgsb"});
        QCOMPARE(unknown.exitCode, 1);
        VERIFY_CONTAINS(unknown.err, "did you mean \"Älvsborgsbron\"");
        VERIFY_CONTAINS(runProgram({"compare", town(), "--close-edge", "a", "d"}).err,
                        "no road joins a and d");
        VERIFY_CONTAINS(runProgram({"compare", "sample:bridge", "--scenario", "x"}).err,
                        "it has \"Älvsborgsbron\"");
        QCOMPARE(runProgram({"compare", town(), "--add-road", "a", "d", "-1"}).exitCode, 2);
        QCOMPARE(runProgram({"compare", town(), "--close-edge", "a"}).exitCode, 2);
        QCOMPARE(runProgram({"render", town()}).exitCode, 2);
        VERIFY_CONTAINS(runProgram({"assign", town()}).err, "congestion needs capacities");
    }

    void criticalRoads()
    {
        const QJsonArray roads =
            runProgram({"critical", town(), "--queries", trips(), "--top", "3", "--json"})
                .json["roads"]
                .toArray();
        QCOMPARE(roads.size(), 3);
        QCOMPARE(roads[0].toObject()["harm"], 84);
        QCOMPARE(roads[2].toObject()["road"], "cd");
        QCOMPARE(roads[2].toObject()["cut_off"], 2);
        QCOMPARE(runProgram({"critical", "sample:gothenburg", "--top", "1", "--json"})
                     .json["roads"]
                     .toArray()[0]
                     .toObject()["name"],
                 "Älvsborgsbron");
    }

    void ourBraessSample()
    {
        const QJsonObject closed =
            runProgram({"assign", "sample:braess", "--close", "Shortcut", "--json"}).json;
        VERIFY_NEAR(closed["before"]["total_time"].toDouble(), 3000 * 62, 0.5);
        VERIFY_NEAR(closed["total_time"].toDouble(), 3000 * 55, 0.5);
        QVERIFY(closed["gap"].toDouble() <= 1e-6 && closed["iterations"].toInt() > 0);
    }

    void aProjectGivesItsScenariosTripsAndView()
    {
        const QJsonObject saved = runProgram({"compare", "sample:bridge", "--trips", "500", "--json"}).json;
        QCOMPARE(saved["warnings"], QJsonArray());
        QCOMPARE(saved["extra_cost"], runProgram({"compare", "sample:gothenburg", "--close", "Älvsborgsbron",
                                                  "--trips", "500", "--json"})
                                          .json["extra_cost"]);
        const QString project = "tests/projects/version1.wayfront";
        QCOMPARE(runProgram({"route", project, "--from", "A", "--to", "D", "--scenario", "Every kind",
                             "--depart", "12:00", "--json"})
                     .json["cost"],
                 9);

        const Run rendered = runProgram({"render", project, "--out", scratchPath("view.png"), "--size",
                                         "800x600", "--out", scratchPath("view.csv")});
        QCOMPARE(rendered.err, "");
        const QImage image(scratchPath("view.png"));
        QVERIFY(alike(image.pixel(5, 300), Theme::night().paper));
        // The saved camera puts vertex D of the second pane here.
        QVERIFY(alike(image.pixel(600 - 140 + 14, 300 - 105), Theme::night().card));
        VERIFY_CONTAINS(bytesOf(scratchPath("view.csv")), "new:A-C,A,C,0,1,1");
        QCOMPARE(runProgram({"render", town(), "--out", scratchPath("plain.png")}).exitCode, 0);
        QVERIFY(!QImage(scratchPath("plain.png")).isNull());
    }
};

WAYFRONT_SUITE(ClosureCommandsTest)
#include "closure_commands_test.moc"
