#include "support/graphs.h"
#include "support/suite.h"

#include <wayfront/routing/landmark_choice.h>
#include <wayfront/traffic/batch.h>
#include <wayfront/traffic/demand.h>

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class ShortestPathTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithBoost_data()
    {
        QTest::addColumn<int>("least");
        QTest::addColumn<int>("most");
        QTest::newRow("many ties and zeros") << 0 << 2;
        QTest::newRow("small weights") << 1 << 20;
        QTest::newRow("weights too large for 32-bit bounds") << 1 << 2'000'000'000;
    }

    void agreesWithBoost()
    {
        QFETCH(int, least);
        QFETCH(int, most);
        Random random(5);
        for (int trial = 0; trial < 60; ++trial) {
            const std::size_t size = 1 + random.below(40);
            const Network network =
                randomNetwork(random, size, random.below(3 * size), trial % 3 != 0, least, most);
            const Graph graph(network);
            for (const Algorithm algorithm : {Algorithm::dijkstra, Algorithm::alt}) {
                const RoutingPlan plan(network, graph,
                                       {.algorithm = algorithm, .landmarks = 1 + random.below(20)},
                                       {.threads = 1});
                const auto router = plan.makeRouter();
                Route route;
                for (const VertexId source : graph.vertexIds()) {
                    const auto expected = boostDistances(graph, plan.cost().costs, source);
                    for (const VertexId target : graph.vertexIds()) {
                        router->route({source, target}, route);
                        QCOMPARE(route.found ? route.cost : unreachable, expected[target]);
                        QVERIFY(!route.found || (isWalk(graph, route.arcs, source, target) &&
                                                 plan.cost().total(route.arcs) == route.cost));
                    }
                }
            }
        }
    }

    void boundsAreConsistentEvenWithOutlyingWeights()
    {
        Random random(6);
        for (int trial = 0; trial < 20; ++trial) {
            const Network network = randomNetwork(random, 30, 70, true, 0, 50);
            const Graph graph(network);
            ArcCosts costs = metricOf(network, graph, "weight").costs;
            for (int outlier = 0; outlier < 4; ++outlier)
                costs[toId<ArcId>(random.below(70))] = Cost{1} << 40;
            const Landmarks landmarks = chooseLandmarks(graph, costs, 5, 1);
            for (const VertexId target : graph.vertexIds()) {
                QCOMPARE(landmarks.lowerBound(target, target), 0);
                for (const ArcId arc : graph.arcIds()) {
                    const Cost onward = landmarks.lowerBound(graph.arc(arc).head, target);
                    QVERIFY(onward == unreachable ||
                            landmarks.lowerBound(graph.arc(arc).tail, target) <= costs[arc] + onward);
                }
            }
        }
    }

    void tiesBreakAlikeForEveryAlgorithmAndThreadCount()
    {
        Random random(7);
        const Network network = gridNetwork(random, 20, 20, 11);
        const Graph graph(network);
        const std::vector<Trip> trips = randomTrips(graph, 400, 1);
        const Traffic reference =
            routeAll({network, graph, {.algorithm = Algorithm::dijkstra}}, trips, {.threads = 1});
        for (const unsigned threads : {1U, 2U, 7U}) {
            const Traffic traffic =
                routeAll({network, graph, {.algorithm = Algorithm::alt}, {.threads = threads}}, trips,
                         {.threads = threads});
            QVERIFY(traffic.flow == reference.flow);
            QCOMPARE(traffic.totalCost, reference.totalCost);
            QVERIFY(traffic.settled * 2 < reference.settled);
        }
    }

    void flowAccountsForEveryTraveller()
    {
        const Network network = networkOf(4, {{1, 2, 2}, {2, 3, 3}, {1, 3, 9}}, true);
        const Graph graph(network);
        const std::vector<Trip> trips{{vertex(1), vertex(3), 10},
                                      {vertex(2), vertex(3)},
                                      {vertex(1), vertex(4), 5},
                                      {vertex(2), vertex(2)}};
        const Traffic traffic = routeAll({network, graph, {}}, trips);
        QCOMPARE(traffic.trips, 17U);
        QCOMPARE(traffic.routed, 12U);
        QCOMPARE(traffic.totalCost, 53.0);
        QCOMPARE(traffic.costs, std::vector<Cost>({5, 3, unreachable, 0}));
        QVERIFY(std::ranges::equal(traffic.flow, std::vector<std::uint64_t>{10, 0, 11}));
    }

    void randomTripsStayInTheLargestStrongComponent()
    {
        const Graph graph(networkOf(5, {{1, 2}, {2, 3}, {3, 4}, {4, 2}, {4, 5}}, true));
        std::set<std::pair<VertexId, VertexId>> pairs;
        for (const Trip& trip : randomTrips(graph, 200, 9)) {
            QVERIFY(trip.source != trip.target);
            QVERIFY(std::min(trip.source, trip.target) >= vertex(2) &&
                    std::max(trip.source, trip.target) <= vertex(4));
            pairs.emplace(trip.source, trip.target);
        }
        QCOMPARE(pairs.size(), 6U);
        VERIFY_CONTAINS(errorOf([] { randomTrips(Graph(networkOf(2, {{1, 2}}, true)), 1, 1); }),
                        "reach each other");
    }

    void aBatchReportsProgressAndStops()
    {
        Random random(8);
        const Network network = gridNetwork(random, 10, 10);
        const Graph graph(network);
        std::stop_source stop;
        double reported = 0;
        const auto stopHalfway = [&](double share) {
            reported = share;
            if (share >= 0.5)
                stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, routeAll({network, graph, {}}, randomTrips(graph, 1000, 1),
                                                     {stop.get_token(), stopHalfway, 1}));
        VERIFY_NEAR(reported, 0.5, 0.1);
    }
};

WAYFRONT_SUITE(ShortestPathTest)
#include "shortest_path_test.moc"
