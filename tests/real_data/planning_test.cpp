#include "harness/files.h"
#include "maps/readers/read_network.h"
#include "support/suite.h"
#include "ui/studies/traffic_study.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class PlanningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void worksInPortlandAreDivertedByTheNextMainRoads()
    {
        const QJsonObject json =
            runProgram({"diversion", dataPath("osm/portland-central.osm.pbf"), "--profile", "car",
                        "--close-between", "SE Hawthorne", "12th", "20th", "--json"})
                .json;
        QCOMPARE(json["diversions"][0]["streets"],
                 QJsonArray({"Southeast 12th Avenue", "Southeast Belmont Street", "Southeast 20th Avenue"}));
        // Going west, the street carries on as Madison, a block to the north.
        QCOMPARE(json["diversions"][1]["turns"].toArray().last()["text"],
                 "Right, back into Southeast Madison Street");
    }

    void newportsBusRoutesFollowItsRoads()
    {
        const Network network =
            readPath(dataPath("osm/newport-2023.osm.pbf"), {.profile = Profile::bus}).network;
        QCOMPARE(network.busRoutes.size(), 23U);
        QCOMPARE(std::ranges::count(network.facilities, FacilityKind::fireStation, &Facility::kind), 2);
        for (const BusRoute& route : network.busRoutes) {
            for (const std::vector<Carriageway>& run : route.runs)
                QVERIFY(std::ranges::adjacent_find(run, [&](Carriageway first, Carriageway second) {
                            return network.headOf(first) != network.tailOf(second);
                        }) == run.end());
        }
        const QJsonArray blocked = runProgram({"buses", dataPath("osm/newport-2023.osm.pbf"), "--profile",
                                               "bus", "--close", "Clarence Place", "--json"})
                                       .json.value("routes")
                                       .toArray();
        QCOMPARE(blocked.size(), 3);
        QCOMPARE(blocked[2]["ref"], "74");
        QVERIFY(blocked[2]["streets"].toArray().contains("George Street Bridge"));
    }

    void siouxFallsAsGmnsHasThePublishedEquilibrium()
    {
        const QString folder = dataPath("models/gmns-sioux-falls");
        const Run run =
            runProgram({"assign", folder + "/link.csv", "--demand", folder + "/demand.csv", "--json"});
        VERIFY_NEAR(run.json["objective"].toDouble(), 4'231'335.287, 0.01);
    }

    void publishedEquilibria_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("key");
        QTest::addColumn<double>("published");
        QTest::newRow("SiouxFalls/SiouxFalls") << "" << "objective" << 4'231'335.287;
        QTest::newRow("Anaheim/Anaheim") << "" << "objective" << 1'286'032.171;
        QTest::newRow("Chicago-Sketch/ChicagoSketch")
            << "--toll-weight 0.02 --distance-weight 0.04" << "objective" << 17'313'018.739;
        QTest::newRow("Braess-Example/Braess") << "" << "total_time" << 552.0;
        QTest::newRow("Braess-Example/./Braess") << "--close-edge 3 4" << "total_time" << 498.0;
    }

    void publishedEquilibria()
    {
        QFETCH(QString, options);
        QFETCH(QString, key);
        QFETCH(double, published);
        const QString stem = dataPath("tntp/") + QTest::currentDataTag();
        const QJsonObject result = runProgram(QStringList{"assign", stem + "_net.tntp", "--demand",
                                                          stem + "_trips.tntp", "--gap", "1e-6", "--json"} +
                                              options.split(' ', Qt::SkipEmptyParts))
                                       .json;
        VERIFY_NEAR(result[key].toDouble() / published, 1, 1e-6);
        QVERIFY(result["gap"].toDouble() <= 1e-6);
    }

    void noRouterMakesABannedTurnInPortland()
    {
        PlanCache plans(openNetwork(dataPath("osm/portland-central.osm.pbf"), {}));
        const Graph& graph = plans.open().graph;
        std::set<std::pair<ArcId, ArcId>> banned;
        for (const Turn& turn : plans.network().rules.bannedTurns) {
            if (turn.via.empty() && turn.banned.atFreeFlow)
                banned.emplace(graph.arcOf(plans.network(), turn.from),
                               graph.arcOf(plans.network(), turn.to));
        }
        const auto bannedTurnsIn = [&](const Traffic& traffic) {
            std::size_t count = 0;
            for (const std::vector<ArcId>& route : traffic.routes.unpacked()) {
                for (std::size_t step = 1; step < route.size(); ++step)
                    count += banned.count({route[step - 1], route[step]});
            }
            return count;
        };
        const auto routeBy = [&](Algorithm algorithm, bool obey) {
            return studyTraffic(plans,
                                {.demand = {.count = 400},
                                 .options = {.algorithm = algorithm, .rules = rulesWith(obey)},
                                 .keepRoutes = true},
                                {})
                .runs.front()
                .traffic;
        };
        QVERIFY(bannedTurnsIn(routeBy(Algorithm::alt, false)) > 20);
        const double total = routeBy(Algorithm::dijkstra, true).totalCost;
        for (const Algorithm algorithm : {Algorithm::alt, Algorithm::adaptiveAlt, Algorithm::hierarchy,
                                          Algorithm::revTree, Algorithm::exact}) {
            const Traffic traffic = routeBy(algorithm, true);
            QCOMPARE(bannedTurnsIn(traffic), 0U);
            QCOMPARE(traffic.routed, 400U);
            QVERIFY(takesLimits(algorithm) ? traffic.totalCost >= total : traffic.totalCost == total);
        }
    }

    void noRouteDodgesABanByTurningRoundInPortland()
    {
        const auto open = openNetwork(dataPath("osm/portland-central.osm.pbf"), {});
        const Network& network = *open->network;
        const Graph& graph = open->graph;
        std::vector<Trip> trips;
        trips.reserve(network.rules.bannedTurns.size());
        for (const Turn& turn : network.rules.bannedTurns)
            trips.push_back({graph.arc(graph.arcOf(network, turn.from)).tail,
                             graph.arc(graph.arcOf(network, turn.to)).head});
        const Traffic traffic = routeAll({network, graph, {}}, trips, {.keepRoutes = true});
        QVERIFY(traffic.routed > 60);
        for (const std::vector<ArcId>& route : traffic.routes.unpacked()) {
            for (std::size_t step = 1; step < route.size(); ++step) {
                const Arc& arc = graph.arc(route[step]);
                QVERIFY(arc.road != graph.arc(route[step - 1]).road ||
                        graph.outgoing()[arc.tail].size() == 1 || network.rules.barriers.contains(arc.tail) ||
                        std::ranges::count(network.rules.turningPlaces, arc.tail) > 0);
            }
        }
    }
};

WAYFRONT_SUITE(PlanningTest)
#include "planning_test.moc"
