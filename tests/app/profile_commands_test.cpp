#include "harness/osm_text.h"
#include "support/suite.h"

#include <QJsonArray>

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

class ProfileCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject json(const QStringList& arguments)
    {
        return runProgram(arguments + QStringList{"--json"}).json;
    }
    static QString joinedIn(const QJsonValue& list) { return list.toVariant().toStringList().join(' '); }

    /// Two-way streets round a block, a one-way street through it, and an island beside it.
    static QString town()
    {
        return scratchFile("town.osm",
                           osmFile(grid({{8, "barrier=bollard"}}) + node(10, 0.0003, 0.0005) +
                                   node(11, 0.0003, 0.0015) +
                                   way(1, "1 2 3", "highway=residential,name=South Street") +
                                   way(2, "1 4 7", "highway=residential,name=West Street") +
                                   way(3, "3 6 9", "highway=residential,name=East Street") +
                                   way(4, "7 8 9", "highway=residential,name=North Street") +
                                   way(5, "4 5 6", "highway=residential,oneway=yes,name=Middle Lane") +
                                   way(6, "10 11", "highway=residential,name=Lost Close")));
    }

private Q_SLOTS:
    void whatTheFirstReleaseGotWrong_data()
    {
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("right");
        for (const char* file : {"bollard", "agricultural", "forward-no"})
            QTest::newRow(file) << "3" << "length_m" << "588";
        QTest::newRow("kerb") << "3" << "length_m" << "143";
        QTest::newRow("ferry") << "4" << "cost" << "634";
        QTest::newRow("via-way") << "6" << "roads" << "10#0 11#0 12#0";
        QTest::newRow("uturn") << "5" << "roads" << "10#0 11#0 12#0 14#0";
    }

    void whatTheFirstReleaseGotWrong()
    {
        QFETCH(QString, to);
        QFETCH(QString, key);
        QFETCH(QString, right);
        const QJsonObject route = json({"route", QString("tests/streets/%1.osm").arg(QTest::currentDataTag()),
                                        "--from", "1", "--to", to});
        QCOMPARE(route[key].isArray() ? joinedIn(route[key]) : QString::number(qRound(route[key].toDouble())),
                 right);
        QCOMPARE(route["profile"], "basic");
    }

    void aTripRunsFromPointToPoint()
    {
        // Back along the one-way street, which a car must leave and come round to.
        const QStringList trip{"route", town(),         "--from",   "0.00101,0.0012",
                               "--to",  "0.001,0.0008", "--profile"};
        const QJsonObject car = json(trip + QStringList{"car", "--out", scratchPath("route.geojson")});
        VERIFY_NEAR(car["length_m"].toDouble(), 2 * 89.06 + 2 * 110.57 + 222.64, 0.1);
        VERIFY_NEAR(car["time_s"].toDouble(),
                    car["length_m"].toDouble() * 3.6 / 24 + car["junction_time_s"].toDouble(), 0.01);
        QCOMPARE(car["junction_time_s"], 8);
        QCOMPARE(joinedIn(car["path"]), "6 3 1 4");
        QCOMPARE(car["stops"][0]["name"], "Middle Lane, near East Street");
        VERIFY_NEAR(car["stops"][0]["moved_m"].toDouble(), 1.1, 0.1);
        VERIFY_CONTAINS(bytesOf(scratchPath("route.geojson")), "0.0012,");
        VERIFY_NEAR(json(trip + QStringList{"walk"})["length_m"].toDouble(), 44.53, 0.1);
        // The first release took the nearest junctions, and scripts rely on that.
        QCOMPARE(joinedIn(json(trip + QStringList{"basic"})["path"]), "11 10");

        const QString listed =
            scratchFile("trips.csv", "from_lat,from_lon,to_lat,to_lon\n0.00101,0.0012,0.001,0.0008\n");
        runProgram({"heatmap", town(), "--profile", "car", "--queries", listed, "--trips-out",
                    scratchPath("costs.csv")});
        VERIFY_CONTAINS(bytesOf(scratchPath("costs.csv")), QString::number(car["cost"].toDouble(), 'g', 9));
        QCOMPARE(json({"distances", town(), "--profile", "car", "--between", "0.00101,0.0012", "--between",
                       "0.001,0.0008"})["between"][0][1],
                 car["cost"]);
    }

    void anIslandIsPassedOverAndNamed()
    {
        const QJsonObject moved =
            json({"route", town(), "--profile", "car", "--from", "0.0003,0.001", "--to", "9"});
        QVERIFY(moved["found"].toBool() && moved["stops"][0]["island"].toBool());
        VERIFY_CONTAINS(moved["stops"][0]["name"].toString(), "South Street");
        VERIFY_CONTAINS(joinedIn(moved["warnings"]), "(Lost Close) is an island");
        const QJsonObject within =
            json({"route", town(), "--profile", "car", "--from", "0.0003,0.001", "--to", "0.0003,0.0012"});
        VERIFY_NEAR(within["length_m"].toDouble(), 22.26, 0.1);
        QCOMPARE(joinedIn(within["warnings"]), "");
    }

    void placesGoByStreetAndRoutesByViaPoints()
    {
        const Run run = runProgram({"route", town(), "--profile", "bicycle", "--from",
                                    "west street & South Street", "--via", "0.002,0.0005", "--to", "3"});
        for (const char* words : {"bicycle", "South Street, at West Street", "North Street, near West Street",
                                  "West Street, North Street, East Street"})
            VERIFY_CONTAINS(run.out, words);
        QCOMPARE(runProgram({"route", town(), "--from", "1", "--via", "7", "--to", "3", "--slack", "1.2"})
                     .exitCode,
                 2);
    }

    void figuresCanBeChanged()
    {
        const QStringList trip{"route", town(), "--from", "1", "--to", "3", "--timing"};
        VERIFY_NEAR(
            json(trip + QStringList{"walking-speed", "3.6", "--profile", "walk"})["time_s"].toDouble(),
            222.64, 0.01);
        VERIFY_CONTAINS(runProgram(trip + QStringList{"signal", "20"}).err, "basic has no figure \"signal\"");
        VERIFY_CONTAINS(joinedIn(json({"info", "sample:textbook", "--profile", "walk"})["warnings"]),
                        "--profile has no effect");
    }

    void aFerryIsNamedAndItsWaitCanBeSet()
    {
        const QStringList trip{"route", "tests/streets/ferry.osm", "--from", "1", "--to", "4", "--profile",
                               "walk"};
        VERIFY_CONTAINS(runProgram(trip).out, "by ferry, and no wait for the boat is counted");
        VERIFY_NEAR(json(trip + QStringList{"--timing", "ferry-wait", "300"})["time_s"].toDouble(),
                    json(trip)["time_s"].toDouble() + 300, 0.01);
    }

    void aPlaceThatIsMistypedOrFarAwayIsPointedOut()
    {
        const QStringList trip{"route", town(), "--profile", "car", "--to", "3", "--from"};
        VERIFY_CONTAINS(runProgram(trip + QStringList{"Midle Lame"}).err, "did you mean \"Middle Lane\"?");
        VERIFY_CONTAINS(joinedIn(json(trip + QStringList{"5,5"})["warnings"]), "over 1 km from any road");
    }

    void matricesFollowTheProfileAndTheEdits()
    {
        const auto reached = [](const QStringList& more) {
            return json(QStringList{"reachability", town(), "--from", "7", "--close", "West Street"} +
                        more)["reached"]
                .toInt();
        };
        QCOMPARE(reached({}), 2);
        QCOMPARE(reached({"--profile", "bicycle"}), 5);
        const QStringList closed{"--profile", "car", "--close", "Middle Lane"};
        QCOMPARE(json(QStringList{"distances", town(), "--between", "7", "--between", "9"} +
                      closed)["between"][0][1],
                 json(QStringList{"route", town(), "--from", "7", "--to", "9"} + closed)["cost"]);
        QCOMPARE(json({"distances", town(), "--profile", "car"})["sum"],
                 json({"distances", town(), "--profile", "car", "--algorithm", "dijkstra"})["sum"]);
    }

    void anIdOrTwoEndsStillNameAStretchThatABarrierDivides()
    {
        for (const QStringList& edit : {QStringList{"--close", "4#0"}, QStringList{"--close-edge", "7", "9"}})
            QCOMPARE(json(QStringList{"reachability", town(), "--from", "8"} + edit)["reached"], 1);
    }

    void aProjectKeepsItsProfile()
    {
        const auto project = [](int version, const QByteArray& options) {
            return scratchFile("town.wayfront",
                               R"({"format": "wayfront-project", "version": )" + QByteArray::number(version) +
                                   R"(, "network": {"path": "town.osm", "options": )" + options + "}}");
        };
        town();
        QCOMPARE(json({"info", project(1, "{}")})["profile"], "basic");
        QCOMPARE(json({"info", project(2, R"({"profile": "bus"})")})["profile"], "bus");
        QCOMPARE(json({"info", project(2, R"({"profile": "bus"})"), "--profile", "walk"})["profile"], "walk");
    }
};

WAYFRONT_SUITE(ProfileCommandsTest)
#include "profile_commands_test.moc"
