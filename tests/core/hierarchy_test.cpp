#include "core/hierarchy/hierarchy_batch.h"
#include "core/hierarchy/hierarchy_search.h"
#include "core/hierarchy/hierarchy_sweep.h"
#include "core/hierarchy/potentials.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

/// The hierarchy's own parts, against Boost.Graph.
class HierarchyTest : public QObject {
    Q_OBJECT

    static Network someNetwork(Random& random, int round)
    {
        return round % 3 == 0   ? gridNetwork(random, 30, 24, 12)
               : round % 3 == 1 ? randomNetwork(random, 400, 520, false, 0)
                                : randomNetwork(random, 200, 450, true, 0);
    }

    static std::vector<PathEnd> someEnds(Random& random, const Graph& graph)
    {
        std::vector<PathEnd> ends(1 + random.below(3));
        for (PathEnd& end : ends)
            end = {toId<VertexId>(random.below(graph.vertexCount())), static_cast<Cost>(random.below(20))};
        return ends;
    }

    static Cost boostCost(const Graph& graph, const ArcCosts& costs, std::span<const PathEnd> sources,
                          std::span<const PathEnd> targets)
    {
        Cost least = unreachable;
        for (const PathEnd& source : sources) {
            const auto distances = boostDistances(graph, costs, source.vertex);
            for (const PathEnd& target : targets) {
                if (distances[target.vertex] != unreachable)
                    least = std::min(least, source.cost + distances[target.vertex] + target.cost);
            }
        }
        return least;
    }

    /// Returns how many of the queries have a path.
    static int checkBatch(Random& random, const Graph& graph, const ArcCosts& costs,
                          const Hierarchy& hierarchy)
    {
        std::vector<std::array<std::vector<PathEnd>, 2>> queries(25);
        HierarchyBatch batch;
        batch.begin(hierarchy);
        for (auto& [sources, targets] : queries) {
            sources = someEnds(random, graph);
            targets = someEnds(random, graph);
            batch.add(sources, targets);
        }
        batch.run({});
        int found = 0;
        for (std::size_t query = 0; query < queries.size(); ++query) {
            const auto& [sources, targets] = queries[query];
            const HierarchyBatch::Answer& answer = batch.answerTo(query);
            if (answer.cost != boostCost(graph, costs, sources, targets))
                return -1;
            if (answer.cost == unreachable)
                continue;
            std::vector<ArcId> arcs;
            for (const ShortcutId shortcut : batch.shortcutsOf(answer))
                hierarchy.unpack(shortcut, [&](ArcId arc) { arcs.push_back(arc); });
            const PathEnd& source = sources[answer.source];
            const PathEnd& target = targets[answer.target];
            HierarchyBatch alone;
            alone.begin(hierarchy);
            alone.add(sources, targets);
            alone.run({});
            if (!isWalk(graph, arcs, source.vertex, target.vertex) ||
                source.cost + Metric{.costs = costs}.total(arcs) + target.cost != answer.cost ||
                !std::ranges::equal(alone.shortcutsOf(alone.answerTo(0)), batch.shortcutsOf(answer)))
                return -1;
            ++found;
        }
        return found;
    }

    static bool same(const ShortcutGraph& one, const ShortcutGraph& other)
    {
        const auto arcOf = [](const ShortcutArc& arc) { return std::pair(arc.cost, arc.upper); };
        const auto partsOf = [](const ShortcutParts& parts) { return std::pair(parts.first, parts.second); };
        return one.starts == other.starts &&
               std::ranges::equal(one.shortcuts, other.shortcuts, {}, arcOf, arcOf) &&
               std::ranges::equal(one.parts, other.parts, {}, partsOf, partsOf);
    }

private Q_SLOTS:
    void aBatchGivesBestPathsWhateverTheSizeOfTheCosts()
    {
        Random random(1);
        for (int round = 0; round < 12; ++round) {
            const Network network = someNetwork(random, round);
            const Graph graph(network);
            // All paths fit 32 bits; only the short ones do; or none does.
            const std::array<Cost, 4> scales{1, 10'000'000, 40'000'000, 1'000'000'000'000};
            ArcCosts costs = metricOf(network, graph, "weight").costs;
            for (Cost& cost : costs)
                cost *= scales[static_cast<std::size_t>(round / 3)];
            QVERIFY(checkBatch(random, graph, costs, Hierarchy(orderForRouting(graph), graph, costs)) > 5);
        }
    }

    void aBatchSettlesTiesAsASingleQueryDoes()
    {
        Random random(6);
        const Network network = gridNetwork(random, 20, 20, 11);
        const Graph graph(network);
        const Hierarchy hierarchy(orderForRouting(graph), graph, metricOf(network, graph, "weight").costs);
        HierarchyBatch batch;
        batch.begin(hierarchy);
        std::vector<PathEnd> ends(600);
        for (PathEnd& end : ends)
            end = {toId<VertexId>(random.below(graph.vertexCount())), 0};
        for (std::size_t query = 0; query + 1 < ends.size(); ++query)
            batch.add({&ends[query], 1}, {&ends[query + 1], 1});
        batch.run({});
        HierarchySearch search(hierarchy);
        for (std::size_t query = 0; query + 1 < ends.size(); ++query) {
            search.run({&ends[query], 1}, {&ends[query + 1], 1});
            QVERIFY(std::ranges::equal(search.shortcuts(), batch.shortcutsOf(batch.answerTo(query))));
        }
    }

    void aBatchCanBeCancelled()
    {
        Random random(5);
        const Network network = gridNetwork(random, 6, 6);
        const Graph graph(network);
        const Hierarchy hierarchy(orderForRouting(graph), graph, metricOf(network, graph, "weight").costs);
        HierarchyBatch batch;
        batch.begin(hierarchy);
        batch.add(someEnds(random, graph), someEnds(random, graph));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, batch.run({stop.get_token()}));
    }

    void aLongChainNeedsNoLabels()
    {
        std::vector<Edge> edges;
        for (std::size_t from = 1; from < 6000; ++from)
            edges.push_back({from, from + 1, static_cast<double>(from % 7)});
        const Network network = networkOf(6000, edges, false);
        const Graph graph(network);
        const ArcCosts costs = metricOf(network, graph, "weight").costs;
        const Hierarchy hierarchy(orderForRouting(graph), graph, costs);
        QVERIFY(hierarchy.height() > 2500);
        Random random(2);
        QCOMPARE(checkBatch(random, graph, costs, hierarchy), 25);
    }

    void changingAFewCostsGivesWhatStartingAfreshDoes()
    {
        Random random(3);
        for (int round = 0; round < 6; ++round) {
            const Network network = someNetwork(random, round);
            const Graph all(network);
            ArcCosts costs = metricOf(network, all, "weight").costs;
            auto last = std::make_unique<Hierarchy>(orderForRouting(all), all, costs);
            QVERIFY(round % 3 != 0 || TreeCells(*last->order(), all).cells.size() > 5);
            IdVector<ArcId, bool> closed(all.arcCount());
            for (int change = 0; change < 20; ++change) {
                costs[toId<ArcId>(random.below(all.arcCount()))] = static_cast<Cost>(random.below(40));
                closed[toId<ArcId>(random.below(40) * all.arcCount() / 40)].flip();
                const Graph open(all, closed);
                last = std::make_unique<Hierarchy>(*last, open, costs, Task{.threads = 3});
                QVERIFY(same(last->graph(), Hierarchy(last->order(), open, costs, {.threads = 1}).graph()));
            }
        }
    }

    void potentialsAndSweepsAreTheTrueCosts()
    {
        Random random(4);
        for (int round = 0; round < 6; ++round) {
            const Network network = someNetwork(random, round);
            const Graph graph(network);
            const ArcCosts costs = metricOf(network, graph, "weight").costs;
            const Hierarchy hierarchy(orderForRouting(graph), graph, costs);
            Potentials potentials(hierarchy);
            for (int target = 0; target < 3; ++target) {
                const std::vector<PathEnd> ends = someEnds(random, graph);
                potentials.aimAt(ends);
                const std::vector<Cost> to = costsAround(hierarchy, ends, Slope::down);
                const std::vector<Cost> from = costsAround(hierarchy, ends, Slope::up);
                for (int asked = 0; asked < 8; ++asked) {
                    const PathEnd here{toId<VertexId>(random.below(graph.vertexCount())), 0};
                    const Cost expected = std::min(infiniteCost, boostCost(graph, costs, {&here, 1}, ends));
                    QCOMPARE(potentials.from(here.vertex), expected);
                    QCOMPARE(to[hierarchy.order()->rankOf(here.vertex)], expected);
                    QCOMPARE(from[hierarchy.order()->rankOf(here.vertex)],
                             std::min(infiniteCost, boostCost(graph, costs, ends, {&here, 1})));
                }
            }
        }
    }
};

WAYFRONT_SUITE(HierarchyTest)
#include "hierarchy_test.moc"
