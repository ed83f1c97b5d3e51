#include "core/routing/landmark_choice.h"
#include "core/routing/plan.h"
#include "support/graphs.h"
#include "support/suite.h"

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
                        QCOMPARE(route.found() ? route.cost : unreachable, expected[target]);
                        QVERIFY(!route.found() || (isWalk(graph, route.arcs, source, target) &&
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
};

WAYFRONT_SUITE(ShortestPathTest)
#include "shortest_path_test.moc"
