#include "core/routing/directions.h"
#include "harness/osm_text.h"
#include "maps/geo/vertex_finder.h"
#include "maps/readers/read_network.h"
#include "maps/roads/conditions.h"
#include "maps/text/time_of_day.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::test::osm;

/// From tags to routes, for each traveller.
class StreetRulesTest : public QObject {
    Q_OBJECT

    static constexpr std::array travellers{Profile::basic, Profile::car, Profile::bicycle,
                                           Profile::walk,  Profile::bus, Profile::emergency};

    struct Journey {
        /// As in "1 2 3". Empty if there is no route.
        QString junctions;
        Directions directions;
    };

    /// The shortest, or at a time of day the quickest.
    static Journey travel(const Network& network, const char* from, const char* to,
                          const char* depart = nullptr)
    {
        const Graph graph(network);
        const VertexFinder finder(network);
        Trip trip{finder.byLabel(from), finder.byLabel(to)};
        RoutingOptions options{.algorithm = Algorithm::dijkstra, .cost = "length"};
        if (depart) {
            trip.departure = *parseTimeOfDay(depart);
            options = {.speeds =
                           std::make_shared<Speeds>(Speeds{{DayProfile()}, {network.roads.size(), {0, 0}}})};
        }
        const RoutingPlan plan(network, graph, options);
        Route route;
        plan.makeRouter()->route(trip, route);
        Journey journey{route.found() ? from : "", directionsFor(network, plan, trip, route)};
        for (const ArcId arc : route.arcs)
            journey.junctions += ' ' + toQString(network.labels[graph.arc(arc).head]);
        return journey;
    }

    /// A short way from 1 to 3 by node 2, and a long one round it.
    static QString block(const QString& shortTags, const QString& nodeTags = {})
    {
        return grid({{2, nodeTags}}) + node(10, 0, -0.001) + node(11, 0, 0.003) + node(12, 0.02, 0) +
               node(13, 0.02, 0.002) + way(1, "1 2 3", shortTags) + way(2, "1 12 13 3") + way(3, "10 1") +
               way(4, "3 11");
    }

    /// A letter for each traveller, in the order above: y if it takes the short way, and n if not.
    static QString whoPasses(const QString& body, const char* from = "10", const char* to = "11",
                             const char* depart = nullptr)
    {
        QString letters;
        for (const Profile profile : travellers)
            letters +=
                travel(readMap(body, {.profile = profile}).network, from, to, depart).directions.metres < 1000
                    ? 'y'
                    : 'n';
        return letters;
    }

    static double secondsLost(const QString& body, const char* from, const char* to,
                              const ReadOptions& options = {.profile = Profile::car})
    {
        return travel(readMap(body, options).network, from, to).directions.delay;
    }

    static QString cross()
    {
        return way(1, "4 5", "highway=primary") + way(2, "5 6", "highway=primary") + way(3, "2 5") +
               way(4, "5 8");
    }

private Q_SLOTS:
    void accessDecidesWhoPasses_data()
    {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("who");
        const auto row = [](const char* who, std::initializer_list<QString> rows) {
            for (const QString& tags : rows)
                QTest::newRow(qPrintable(tags)) << (tags.startsWith("highway") || tags.startsWith("route")
                                                        ? tags
                                                        : "highway=residential," + tags)
                                                << who;
        };
        row("yyyyyy", {"access=permissive", "access=unknown", "motor_vehicle=agricultural;yes",
                       "motor_vehicle:backward=no", "route=ferry,motorcar=yes,bicycle=yes"});
        row("nnyynn",
            {"motor_vehicle=agricultural", "motor_vehicle=forestry", "motor_vehicle=agricultural;forestry",
             "motor_vehicle=military", "motor_vehicle=delivery", "motor_vehicle=permit",
             "motor_vehicle:forward=no", "oneway:motor_vehicle=-1", "oneway=-1,oneway:bicycle=no",
             "oneway=-1,cycleway=opposite_lane", "highway=cycleway", "highway=path", "highway=track",
             "highway=service", "highway=footway", "highway=steps", "highway=pedestrian",
             "route=ferry,foot=yes"});
        row("nnnnnn", {"access=private", "access=no", "access=destination", "access=customers",
                       "highway=construction", "highway=busway,bus=no"});
        row("nnyyyn", {"motor_vehicle=psv", "motor_vehicle=no,bus=yes", "motor_vehicle=no,psv=designated",
                       "highway=service,psv=yes"});
        row("nnnnyn", {"access=bus", "highway=busway"});
        row("nnnyyn", {"oneway=-1,oneway:bus=no"});
        row("nnnnny", {"access=emergency", "access=private,emergency=yes"});
        row("yynnyy", {"highway=motorway", "highway=trunk,motorroad=yes", "foot=no,bicycle=no"});
        row("nnnynn", {"highway=footway,bicycle=no", "oneway=-1"});
    }

    void accessDecidesWhoPasses()
    {
        QFETCH(QString, tags);
        QFETCH(QString, who);
        QCOMPARE(whoPasses(block(tags)), who);
    }

    void barriersDecideWhoPasses_data()
    {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("who");
        const auto row = [](const char* who, std::initializer_list<const char*> rows) {
            for (const char* tags : rows)
                QTest::newRow(tags) << "barrier=" + QString(tags) << who;
        };
        row("yyyyyy", {"kerb", "cattle_grid", "toll_booth", "border_control", "entrance", "gate", "lift_gate",
                       "bollard,motor_vehicle=yes"});
        row("nnyynn", {"bollard", "block", "chain", "cycle_barrier", "gate,motor_vehicle=no"});
        row("nnnnnn", {"gate,locked=yes", "gate,access=private", "wall"});
        row("nnyyyn", {"bus_trap", "bollard,psv=yes"});
        row("nnyyny", {"bollard,emergency=yes"});
        row("nnnynn", {"stile", "gate,access=no,foot=yes"});
    }

    void barriersDecideWhoPasses()
    {
        QFETCH(QString, tags);
        QFETCH(QString, who);
        QCOMPARE(whoPasses(block("highway=residential", tags)), who);
    }

    void bothSidesOfABarrierAreReachedAndKeepTheirId()
    {
        const Network network =
            readMap(grid({{2, "barrier=bollard"}}) + way(7, "1 2 3 6") + way(8, "3 9")).network;
        QCOMPARE(travel(network, "1", "2").junctions, "1 2");
        QCOMPARE(travel(network, "6", "2").junctions, "6 3 2");
        QCOMPARE(travel(network, "1", "3").junctions, "");
        QVERIFY(network.roadLabels == std::vector<std::string>({"7#0", "7#0", "7#1", "8#0"}));
    }

    void localRoadsServeOnlyTheEndsOfATrip()
    {
        const QString body = block("highway=residential,motor_vehicle=destination");
        const Network network = readMap(body + way(5, "2 5")).network;
        QCOMPARE(travel(network, "10", "2").junctions, "10 1 2");
        QCOMPARE(travel(network, "2", "11").junctions, "2 3 11");
        // A public road that lies behind them must still be reached.
        QCOMPARE(travel(network, "10", "5").junctions, "10 1 2 5");
        QCOMPARE(travel(network, "10", "11").junctions, "10 1 3 11");
    }

    void turnRestrictions_data()
    {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("who");
        const auto row = [](const char* tags, const char* members, const char* who) {
            QTest::addRow("%s %s", tags, members) << tags << members << who;
        };
        row("restriction=no_straight_on", "w3 n1 w1", "nnnynn");
        row("restriction=only_left_turn", "w3 n1 w2", "nnnynn");
        row("restriction=only_straight_on", "w3 n1 w1", "yyyyyy");
        row("restriction=no_straight_on,except=psv; bicycle", "w3 n1 w1", "nnyyyn");
        row("restriction=no_straight_on,except=emergency", "w3 n1 w1", "nnnyny");
        row("restriction:motorcar=no_straight_on", "w3 n1 w1", "nnyynn");
        row("restriction:hgv=no_straight_on", "w3 n1 w1", "yyyyyy");
        row("type=restriction:bicycle,restriction=no_straight_on", "w3 n1 w1", "yynyyy");
        row("restriction=no_right_turn_on_red", "w3 n1 w1", "yyyyyy");
        row("restriction=no_straight_on", "w3 w1 w4", "nnnynn");
        row("restriction=no_straight_on", "w3 w2 w4", "yyyyyy");
        row("restriction=only_right_turn", "w3 w2 w4", "nnnynn");
    }

    void turnRestrictions()
    {
        QFETCH(QString, tags);
        QFETCH(QString, members);
        QFETCH(QString, who);
        QCOMPARE(whoPasses(block("highway=residential") + restriction(tags, members)), who);
    }

    void aRestrictionGoesBySeveralWaysInAnyOrder()
    {
        const QString roads =
            grid() + way(1, "1 2") + way(2, "2 3") + way(3, "6 3") + way(4, "6 9") + way(5, "2 4 7 8 9");
        const Read read = readMap(roads + restriction("restriction=no_left_turn", "w1 w3 w2 w4"));
        QCOMPARE(read.warnings + travel(read.network, "1", "9").junctions, "1 2 9");
        QCOMPARE(travel(read.network, "2", "9").junctions, "2 3 6 9");
        QCOMPARE(travel(read.network, "1", "6").junctions, "1 2 3 6");
        for (const char* members : {"w1 n5 w2", "w1 n2 w99", "w1 w3 w4"})
            VERIFY_CONTAINS(readMap(roads + restriction("restriction=no_left_turn", members)).warnings,
                            "no clear turn");
    }

    void routesTurnRoundOnlyWhereThereIsRoom()
    {
        // The left turn at 2 is banned. Beyond it, the way is merely split at 3.
        const auto route = [](const QString& tagsOfThree, const QString& beyond) {
            return travel(readMap(grid({{3, tagsOfThree}}) + node(10, 0, 0.01) + way(1, "1 2") +
                                  way(2, "2 3") + way(3, "2 5") + beyond +
                                  restriction("restriction=no_left_turn", "w1 n2 w3"))
                              .network,
                          "1", "5")
                .junctions;
        };
        QCOMPARE(route({}, way(4, "3 10 5")), "1 2 3 5");
        QCOMPARE(route({}, way(4, "3 10 5") + way(5, "6 3", "highway=residential,oneway=yes")), "1 2 3 5");
        QCOMPARE(route({}, {}), "1 2 3 2 5");
        QCOMPARE(route("highway=mini_roundabout", way(4, "3 10 5")), "1 2 3 2 5");
        QCOMPARE(route("barrier=bollard", way(4, "3 10 5")), "1 2 3 2 5");
    }

    void conditionsHoldAtTheirHours_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("passes");
        const auto road = [](const char* tags, const char* passes) {
            QTest::newRow(tags) << block("highway=residential," + QString(tags)) << passes;
        };
        // At free flow, at 08:00 and at 12:00.
        road("motor_vehicle:conditional=no @ (Mo-Fr 07:00-09:00)", "yny");
        road("access=no,access:conditional=yes @ (10:00-16:00)", "nny");
        road("access:conditional=no @ (Sa,Su 07:00-20:00)", "yyy");
        road("access:conditional=no @ (Mo-Fr)", "ynn");
        road("access:conditional=no @ (07:00-13:00),motorcar=yes", "yyy");
        road("oneway:conditional=-1 @ (07:00-09:00)", "yny");
        road("oneway=reversible,oneway:conditional=yes @ (06:00-10:00); -1 @ (15:00-19:00)", "nyn");
        QTest::newRow("gate") << block("highway=residential",
                                       "barrier=gate,access:conditional=no @ (22:00-09:00)")
                              << "yny";
        QTest::newRow("turn")
            << block("highway=residential") +
                   restriction("restriction:conditional=no_straight_on @ (Mo-Fr 07:00-09:00,16:00-18:00)",
                               "w3 n1 w1")
            << "yny";
        QTest::newRow("lifted")
            << block("highway=residential") +
                   restriction("restriction=no_straight_on,restriction:conditional=none @ (11:00-13:00)",
                               "w3 n1 w1")
            << "nny";
    }

    void conditionsHoldAtTheirHours()
    {
        QFETCH(QString, body);
        QFETCH(QString, passes);
        QCOMPARE(whoPasses(body).left(1) + whoPasses(body, "10", "11", "08:00")[0] +
                     whoPasses(body, "10", "11", "12:00")[0],
                 passes);
    }

    void hoursAreThoseOfAWeekday()
    {
        const auto hoursOf = [](const char* text) {
            const auto hours = parseOpeningHours(text);
            QString result = hours ? "" : "?";
            for (const Hours each : hours.value_or(std::vector<Hours>()))
                result += QString("%1-%2 ").arg(each.from / 3600.0).arg(each.until / 3600.0);
            return result.trimmed();
        };
        QCOMPARE(hoursOf("Mo-Fr 07:45-09:15,14:15-15:45; SH off"), "7.75-9.25 14.25-15.75");
        QCOMPARE(hoursOf("Mo-Fr 08:00-09:00; Mo-Fr 15:00-16:00"), "8-9 15-16");
        QCOMPARE(hoursOf("Mo-Fr 08:00-18:00; We 08:00-12:00"), "8-12");
        QCOMPARE(hoursOf("Su, Mo-Sa 20:00-06:00"), "0-6 20-24");
        QCOMPARE(hoursOf("Fr-Tu 22:00-02:00"), "0-2");
        QCOMPARE(hoursOf("Sa,Su,PH 07:00-20:00"), "");
        for (const char* other : {"weight>7.5", "Mar-Oct 10:00-16:00", "sunset-sunrise", "wet", ""})
            QCOMPARE(hoursOf(other), "?");
        VERIFY_CONTAINS(readMap(block("highway=road,access:conditional=no @ (wet)")).warnings,
                        "plain days and hours: 1");
    }

    void aFerryTakesItsDuration()
    {
        for (const char* duration : {"00:10", "10", "0:10:00", "PT10M"}) {
            const Network network =
                readMap(grid() + way(1, "1 2 3", "route=ferry,motorcar=yes,duration=" + QString(duration)) +
                            way(2, "2 5"),
                        {.profile = Profile::car})
                    .network;
            VERIFY_NEAR(travel(network, "1", "3").directions.seconds, 600, 1e-6);
        }
        VERIFY_CONTAINS(readMap(block("route=ferry,name=Rowing boat")).warnings, "Ferries left out");
    }

    void speedsAreImpliedAndDriven()
    {
        const auto kmh = [](const QString& tags, Profile profile = Profile::basic) {
            const Network network = readMap(grid() + way(1, "1 2", tags), {.profile = profile}).network;
            return std::lround(3.6 * network.attributes[1].forward.front() /
                               network.attributes[0].forward.front());
        };
        QCOMPARE(kmh("highway=tertiary,maxspeed:type=GB:nsl_single"), 97);
        QCOMPARE(kmh("highway=tertiary,source:maxspeed=DE:rural"), 100);
        QCOMPARE(kmh("highway=tertiary,zone:maxspeed=DE:30"), 30);
        QCOMPARE(kmh("highway=tertiary,source:maxspeed=survey"), 40);
        QCOMPARE(kmh("highway=tertiary,maxspeed=70,source:maxspeed=DE:rural"), 70);
        QCOMPARE(kmh("highway=tertiary,maxspeed=50", Profile::car), 40);
        QCOMPARE(kmh("highway=tertiary", Profile::bicycle), 15);
        QCOMPARE(kmh("highway=footway", Profile::bicycle), 4);
        QCOMPARE(kmh("highway=footway,bicycle=yes", Profile::bicycle), 15);
        QCOMPARE(kmh("highway=tertiary", Profile::walk), 5);
    }

    void signalsAndSignsTakeTime()
    {
        const auto atCentre = [](const QString& tags) { return grid({{5, tags}}) + cross(); };
        QCOMPARE(secondsLost(atCentre("highway=traffic_signals"), "4", "6"), 15);
        QCOMPARE(secondsLost(atCentre("highway=traffic_signals"), "4", "6", {}), 0);
        QCOMPARE(secondsLost(atCentre("highway=traffic_signals"), "4", "6",
                             {.profile = Profile::car, .timings = {{Profile::car, {{Timing::signal, 30}}}}}),
                 30);
        QCOMPARE(secondsLost(atCentre("highway=stop"), "4", "6"), 0);
        QCOMPARE(secondsLost(atCentre("highway=stop"), "2", "8"), 5);
        QCOMPARE(secondsLost(atCentre("highway=stop,stop=all"), "4", "6"), 5);

        const auto along = [](const QString& first, const QString& second = {}) {
            return grid() + node(10, 0, 0.0007, first) + node(11, 0, 0.0009, second) + way(1, "1 10 11 2");
        };
        QCOMPARE(secondsLost(along("highway=traffic_signals", "highway=traffic_signals"), "1", "2"), 15);
        QCOMPARE(secondsLost(along("highway=crossing,crossing=traffic_signals", "highway=traffic_signals"),
                             "1", "2"),
                 15);
        QCOMPARE(secondsLost(along("highway=traffic_signals,traffic_signals:direction=forward"), "2", "1"),
                 0);
        QCOMPARE(secondsLost(along("highway=give_way"), "1", "2"), 2);
        QCOMPARE(secondsLost(along("highway=give_way"), "2", "1"), 0);
        QCOMPARE(secondsLost(along("traffic_calming=hump", "highway=crossing,crossing=zebra"), "2", "1"), 5);
    }

    void turnsAcrossTrafficTakeLongerOnEitherSideOfTheRoad()
    {
        QCOMPARE(secondsLost(grid() + cross(), "4", "8"), 7.5);
        QCOMPARE(secondsLost(grid() + cross(), "4", "2"), 4);
        QCOMPARE(secondsLost(grid() + cross(), "4", "8",
                             {.profile = Profile::car, .drivingSide = DrivingSide::left}),
                 4);
        const QString clockwise = node(20, 0, 0.01) + node(21, 0.001, 0.011) + node(22, 0, 0.012) +
                                  way(9, "20 21 22 20", "highway=primary,junction=roundabout");
        QCOMPARE(secondsLost(grid() + cross() + clockwise, "4", "8"), 4);
        const auto keepsLeft = [](double lat, double lon) {
            return readMap(node(1, lat, lon) + node(2, lat, lon + 0.001) + way(1, "1 2"))
                .network.rules.turnTimes.keepLeft;
        };
        QVERIFY(keepsLeft(51.5, -0.1) && keepsLeft(35.7, 139.7) && keepsLeft(-33.9, 151.2));
        QVERIFY(!keepsLeft(50.95, 1.86) && !keepsLeft(48.9, 2.3) && !keepsLeft(37.6, 127));
    }

    void aLayerWithTagsKeepsTheSameRules()
    {
        for (const auto& [road, middle] :
             std::initializer_list<std::pair<QString, QString>>{{"", "barrier=bollard"},
                                                                {",motor_vehicle=agricultural", ""},
                                                                {",motor_vehicle:forward=no", ""},
                                                                {",access=destination", ""},
                                                                {",access=no,psv=yes", ""}}) {
            const QString body = block("highway=residential" + road, middle);
            const QString layer =
                ogrCopy(scratchFile("rules.osm", osmFile(body)), QString("rules%1.gpkg").arg(qHash(body)),
                        {"-oo", "USE_CUSTOM_INDEXING=NO"});
            QString letters;
            for (const Profile profile : travellers) {
                Warnings warnings;
                const Network network = readNetwork(layer, {.layer = "lines", .profile = profile}, warnings);
                VertexFinder finder(network);
                const auto labelAt = [&](Point place) {
                    return network.labels[finder.snap(place, warnings)];
                };
                letters += travel(network, labelAt({-0.001, 0}).c_str(), labelAt({0.003, 0}).c_str())
                                       .directions.metres < 1000
                               ? 'y'
                               : 'n';
            }
            QCOMPARE(road + middle + letters, road + middle + whoPasses(body));
        }
    }
};

WAYFRONT_SUITE(StreetRulesTest)
#include "street_rules_test.moc"
