#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "core/matrices/street_pairs.h"
#include "core/matrices/weak_points.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

class MatricesTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t plenty = std::size_t{1} << 30U;

    /// Walks the predecessors, by the cheapest arc each time. -1 if they run in a circle or leave the graph.
    static Cost walk(const Graph& graph, const ArcCosts& costs, const DistanceMatrices& matrices,
                     VertexId from, VertexId to)
    {
        Cost total = 0;
        for (std::size_t steps = 0; to != from; ++steps) {
            const VertexId before = matrices.predecessor(from, to);
            Cost cheapest = unreachable;
            for (const Link link : graph.incoming()[to])
                cheapest = link.neighbour == before ? std::min(cheapest, costs[link.arc]) : cheapest;
            if (cheapest == unreachable || steps > graph.vertexCount())
                return before == noVertex && steps == 0 ? unreachable : -1;
            total += cheapest;
            to = before;
        }
        return matrices.predecessor(from, from) == noVertex ? total : -1;
    }

    static bool agreesWithBoost(const Network& network, const ContractionLimits& limits, unsigned threads,
                                std::size_t everyNth = 1)
    {
        const Graph graph(network);
        const ArcCosts costs = metricOf(network, graph, "weight").costs;
        const AllPairs stored = findAllPairs(graph, costs, {limits, plenty}, {.threads = threads});
        const AllPairs streamed = findAllPairs(graph, costs, {limits, 0}, {.threads = threads});
        bool agreed = !streamed.matrices && stored.sum == streamed.sum &&
                      stored.matrices->distance(stored.diameterEnds.first, stored.diameterEnds.second) ==
                          stored.diameter;
        for (std::size_t index = 0; index < graph.vertexCount(); index += everyNth) {
            const auto from = toId<VertexId>(index);
            const auto expected = boostDistances(graph, costs, from);
            RowTotals totals;
            for (const VertexId to : graph.vertexIds()) {
                agreed = agreed && stored.matrices->distance(from, to) == expected[to] &&
                         walk(graph, costs, *stored.matrices, from, to) == expected[to];
                if (expected[to] != unreachable)
                    totals = {totals.reached + 1, totals.sum + static_cast<long double>(expected[to]),
                              std::max(totals.farthest, expected[to])};
            }
            agreed = agreed && streamed.rows[from].reached == totals.reached &&
                     streamed.rows[from].sum == totals.sum && streamed.rows[from].farthest == totals.farthest;
        }
        return agreed;
    }

    static std::size_t piecesWithout(Network network, const std::function<bool(RoadId)>& gone)
    {
        for (const RoadId road : network.roads.ids())
            network.roads[road].to = gone(road) ? network.roads[road].from : network.roads[road].to;
        return weakComponents(Graph(network)).count();
    }

private Q_SLOTS:
    void distancesAndPredecessorsUnderAnyLimits()
    {
        Random random(1);
        for (std::size_t trial = 0; trial < 400; ++trial) {
            const std::size_t size = 1 + random.below(24);
            const int most = std::array{1, 9, 2'000'000'000}[trial % 3];
            const Network network =
                randomNetwork(random, size, random.below(3 * size), trial % 2 == 0, 0, most);
            ContractionLimits limits;
            if (trial % 4 > 1)
                limits = {random.below(6), static_cast<std::int64_t>(random.below(6)) - 3,
                          random.below(size + 1)};
            QVERIFY2(agreesWithBoost(network, limits, 1), qPrintable(QString::number(trial)));
        }
    }

    void largeEnoughForSeveralRunsAndForRowsToBeDropped()
    {
        Random random(2);
        QVERIFY(agreesWithBoost(gridNetwork(random, 30, 30), {}, 3, 37));
        QVERIFY(agreesWithBoost(gridNetwork(random, 1500, 1), {}, 3, 499));
        QVERIFY(agreesWithBoost(randomNetwork(random, 1200, 2000, true), {.minVertices = 900}, 3, 97));
    }

    void eachLimitLeavesItsCore()
    {
        // A cube: every vertex has three neighbours that are not joined, so removing it adds as many edges as
        // it takes.
        const Graph cube(networkOf(9,
                                   {{1, 2},
                                    {2, 3},
                                    {3, 4},
                                    {4, 1},
                                    {5, 6},
                                    {6, 7},
                                    {7, 8},
                                    {8, 5},
                                    {1, 5},
                                    {2, 6},
                                    {3, 7},
                                    {4, 8},
                                    {8, 9}},
                                   false));
        QCOMPARE(ContractionOrder(cube, {}).coreSize(), 1U);
        QCOMPARE(ContractionOrder(cube, {.minVertices = 5}).coreSize(), 5U);
        QCOMPARE(ContractionOrder(cube, {.maxDegree = 2}).coreSize(), 8U);
        QCOMPARE(ContractionOrder(cube, {.maxGrowth = -1}).coreSize(), 8U);
        QCOMPARE(ContractionOrder(cube, {.maxGrowth = 0}).coreSize(), 1U);
    }

    void theCentreIsNotATrap()
    {
        const Network network = networkOf(4, {{1, 2}, {2, 1}, {2, 3}, {3, 2}, {2, 4}}, true);
        const AllPairs found = findAllPairs(Graph(network), ArcCosts(5, 1));
        QVERIFY(found.centre == vertex(2));
        QCOMPARE(found.reachablePairs, 13U);
        QCOMPARE(found.closeness(vertex(1)), 0.6);
        QCOMPARE(found.closeness(vertex(4)), 0.0);
        const Graph graph(network);
        QCOMPARE(distancesBetween({network, graph, Rules::all}, {"hops", ArcCosts(5, 1)},
                                  std::array{Stop{vertex(4)}, Stop{vertex(1)}}),
                 std::vector<std::vector<Cost>>({{0, unreachable}, {2, 0}}));
    }

    void thePapersFirstReachabilityExample()
    {
        const Graph graph(
            networkOf(7, {{1, 2}, {1, 5}, {2, 4}, {3, 4}, {4, 5}, {6, 3}, {6, 7}, {7, 4}, {7, 6}}, true));
        const Reachability found = reachBySquaring(graph, plenty);
        QString rows;
        for (const VertexId from : graph.vertexIds()) {
            for (const VertexId to : graph.vertexIds())
                rows += found.reaches(from, to) ? '1' : '0';
            rows += ' ';
        }
        QCOMPARE(rows, "1101100 0101100 0011100 0001100 0000100 0011111 0011111 ");
        QCOMPARE(found.strong.count(), 6U);
    }

    void bothReachabilityMethodsAgreeWithBoost()
    {
        Random random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const std::size_t size = trial == 0 ? 2300 : 1 + random.below(80);
            const Graph graph(randomNetwork(random, size, size + random.below(size), true));
            const std::array found{reachBySquaring(graph, plenty), reachByCondensation(graph, plenty),
                                   reachByCondensation(graph, 0)};
            QVERIFY(found[2].bits.empty() && found[0].pairs == found[1].pairs &&
                    found[1].pairs == found[2].pairs);
            QCOMPARE(found[0].strong.count(), found[1].strong.count());
            std::uint64_t pairs = 0;
            for (std::size_t index = 0; index < size; index += size / 100 + 1) {
                const auto from = toId<VertexId>(index);
                const auto distances = boostDistances(graph, ArcCosts(graph.arcCount(), 1), from);
                const auto reached = reachedFrom(graph.outgoing(), from);
                for (const VertexId to : graph.vertexIds()) {
                    const bool expected = distances[to] != unreachable;
                    QVERIFY(found[0].reaches(from, to) == expected &&
                            found[1].reaches(from, to) == expected && reached[to] == expected);
                    QVERIFY(!expected || found[0].strong.of[from] <= found[0].strong.of[to]);
                    pairs += expected;
                }
            }
            QVERIFY(trial == 0 || pairs == found[0].pairs);
        }
    }

    void squaringTakesTheLogarithmOfTheLongestPath()
    {
        Random random(4);
        const Graph chain(gridNetwork(random, 65, 1));
        QCOMPARE(reachBySquaring(chain, plenty).rounds, 6U);
        VERIFY_CONTAINS(errorOf([&] { reachBySquaring(chain, 100); }), "needs 0.1 MiB");
    }

    void weakPointsAreWhatTheGraphFallsApartWithout()
    {
        Random random(5);
        for (int trial = 0; trial < 150; ++trial) {
            const Network network = randomNetwork(random, 12, random.below(18), false);
            const WeakPoints found = findWeakPoints(network, Graph(network));
            const std::size_t pieces = weakComponents(Graph(network)).count();
            for (const RoadId road : network.roads.ids())
                QCOMPARE(std::ranges::count(found.bridges, road, &WeakPoints::Bridge::road),
                         piecesWithout(network, [&](RoadId other) { return other == road; }) > pieces ? 1
                                                                                                      : 0);
            for (const VertexId at : network.labels.ids()) {
                const auto touches = [&](RoadId road) {
                    return network.roads[road].from == at || network.roads[road].to == at;
                };
                QCOMPARE(std::ranges::count(found.articulations, at, &WeakPoints::Articulation::vertex),
                         piecesWithout(network, touches) > pieces + 1 ? 1 : 0);
            }
        }
        const Network opposed = networkOf(4, {{1, 2}, {2, 1}, {2, 3}, {3, 4}}, true);
        const WeakPoints found = findWeakPoints(opposed, Graph(opposed));
        QVERIFY(found.bridges.size() == 3 && found.bridges.front().cutOff == 2);
    }
};

WAYFRONT_SUITE(MatricesTest)
#include "matrices_test.moc"
