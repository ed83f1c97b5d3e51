#include "core/graph/components.h"
#include "core/support/parallel.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <atomic>

using namespace wayfront;
using namespace wayfront::test;

class GraphTest : public QObject {
    Q_OBJECT

    static Metric metricFor(const std::vector<double>& weights)
    {
        std::vector<Edge> edges;
        edges.reserve(weights.size());
        for (const double weight : weights)
            edges.push_back({1, 2, weight});
        const Network network = networkOf(2, edges, true);
        return metricOf(network, Graph(network), "weight");
    }

private Q_SLOTS:
    void everyArcIsListedAtBothEnds()
    {
        Random random(1);
        const Network network = randomNetwork(random, 20, 60, false);
        const Graph graph(network);
        QCOMPARE(graph.arcCount(), 120U);
        std::size_t links = 0;
        for (const VertexId at : graph.vertexIds()) {
            for (const Link link : graph.outgoing()[at]) {
                const Arc& arc = graph.arc(link.arc);
                QVERIFY(arc.tail == at && arc.head == link.neighbour);
                QVERIFY(at == (arc.reversed ? network.roads[arc.road].to : network.roads[arc.road].from));
                ++links;
            }
            for (const Link link : graph.incoming()[at]) {
                QVERIFY(graph.arc(link.arc).head == at && graph.arc(link.arc).tail == link.neighbour);
                ++links;
            }
        }
        QCOMPARE(links, 240U);
    }

    void componentsAgreeWithReachability()
    {
        Random random(2);
        for (int trial = 0; trial < 60; ++trial) {
            const Network network = randomNetwork(random, 14, random.below(26), true);
            for (const OneWays oneWays : {OneWays::obey, OneWays::ignore}) {
                const Graph graph(network, oneWays);
                const Components found =
                    oneWays == OneWays::obey ? strongComponents(graph) : weakComponents(Graph(network));
                IdVector<VertexId, IdVector<VertexId, Cost>> distances;
                for (const VertexId source : graph.vertexIds())
                    distances.push_back(boostDistances(graph, ArcCosts(graph.arcCount(), 1), source));
                for (const VertexId a : graph.vertexIds()) {
                    for (const VertexId b : graph.vertexIds()) {
                        QCOMPARE(found.of[a] == found.of[b],
                                 distances[a][b] != unreachable && distances[b][a] != unreachable);
                        QVERIFY(distances[a][b] == unreachable || found.of[a] <= found.of[b]);
                    }
                }
                QCOMPARE(found.largest().size(), std::ranges::max(found.sizes));
            }
        }
    }

    void aLongChainDoesNotOverflowTheStack()
    {
        std::vector<Arc> arcs;
        for (std::size_t number = 1; number <= 300'000; ++number)
            arcs.push_back({vertex(number), vertex(number % 300'000 + 1)});
        QCOMPARE(strongComponents(Graph(300'000, arcs)).count(), 1U);
    }

    void decimalWeightsAddExactly()
    {
        const Metric metric = metricFor({0.1, 0.2, 0.3, 1.15});
        QCOMPARE(metric.ticksPerUnit, 100.0);
        QVERIFY(metric.costs == ArcCosts({10, 20, 30, 115}));
        QCOMPARE(metric.ticksWithin(0.29), 29);
        QCOMPARE(metric.ticksWithin(0.299), 29);
    }

    void largeIntegersStayExact()
    {
        QVERIFY(metricFor({9007199254740991.0, 1}).costs == ArcCosts({9007199254740991, 1}));
    }

    void extremeWeightsKeepTheirPrecision()
    {
        for (const double size : {1e-200, 1e-9, 1.0, 1e12, 1e308}) {
            const Metric metric = metricFor({size / 3, size / 7, size});
            VERIFY_NEAR(metric.toUnits(metric.costs.front()) / size, 1.0 / 3, 1e-12);
        }
    }

    void anUnknownAttributeNamesTheKnownOnes()
    {
        const Network network = networkOf(2, {{1, 2}}, true);
        VERIFY_CONTAINS(errorOf([&] { metricOf(network, Graph(network), "toll"); }), "weight, resource");
    }

    void parallelWorkCoversEveryItemOnce()
    {
        std::vector<std::atomic<int>> calls(1000);
        parallelFor(calls.size(), {.threads = 5},
                    [&](std::size_t item, unsigned worker) { calls[item] += worker < 5 ? 1 : 2; });
        QVERIFY(std::ranges::all_of(calls, [](const std::atomic<int>& count) { return count == 1; }));
    }

    void parallelWorkPassesOnAFailure()
    {
        const auto failAt500 = [](std::size_t item, unsigned) {
            if (item == 500)
                throw std::runtime_error("broken");
        };
        QCOMPARE(errorOf([&] { parallelFor(1000, {.threads = 3}, failAt500); }), "broken");
    }
};

WAYFRONT_SUITE(GraphTest)
#include "graph_test.moc"
