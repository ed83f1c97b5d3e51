#include "core/generators/practice_graphs.h"
#include "core/graph/components.h"
#include "core/textbook/breadth_first.h"
#include "core/textbook/contraction.h"
#include "core/textbook/depth_first.h"
#include "core/textbook/max_flow.h"
#include "core/textbook/negative_weights.h"
#include "core/textbook/spanning_trees.h"
#include "support/graphs.h"
#include "support/suite.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/strong_components.hpp>

using namespace wayfront;
using namespace wayfront::test;
using namespace wayfront::textbook;

class TextbookTest : public QObject {
    Q_OBJECT

    using Kind = Event::Kind;
    template <class Direction>
    using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                             boost::property<boost::edge_weight_t, Cost>>;

    /// A small random graph with loops, parallel edges and islands, and the events of what is run on it.
    struct Trial {
        Trial(std::uint64_t seed, int leastWeight, OneWays oneWays = OneWays::obey)
            : random(seed), count(2 + random.below(8)),
              network(
                  randomNetwork(random, count, random.below(3 * count), seed % 3 != 0, 0, 9 - leastWeight)),
              graph(inVertexOrder(network, oneWays)), source(toId<VertexId>(random.below(count))),
              target(toId<VertexId>(random.below(count)))
        {
            for (double& weight : network.attributes[0].forward)
                weight += leastWeight;
            metric = signedMetricOf(network, graph, "weight");
        }

        Observer observer()
        {
            events.clear();
            return [this](const Event& event) { events.push_back(event); };
        }

        template <class Direction>
        BoostGraph<Direction> forBoost() const
        {
            BoostGraph<Direction> made(count);
            for (const ArcId id : graph.arcIds())
                boost::add_edge(toIndex(graph.arc(id).tail), toIndex(graph.arc(id).head), metric.costs[id],
                                made);
            return made;
        }

        /// Nothing if the vertex reaches a negative cycle.
        std::optional<IdVector<VertexId, Cost>> boostBellmanFord(VertexId from) const
        {
            auto made = forBoost<boost::directedS>();
            IdVector<VertexId, Cost> distances(count, unreachable);
            distances[from] = 0;
            const bool sound =
                boost::bellman_ford_shortest_paths(made, count, boost::distance_map(distances.data()));
            return sound ? std::optional(distances) : std::nullopt;
        }

        /// The values and the parents that the events alone give.
        std::pair<IdVector<VertexId, Cost>, Parents> replayed() const
        {
            std::pair known{IdVector<VertexId, Cost>(count, unreachable), Parents(count, noArc)};
            for (const Event& event : events) {
                if (event.kind == Kind::start || event.kind == Kind::improve) {
                    known.first[event.vertex] = event.value;
                    known.second[event.vertex] = event.arc;
                }
            }
            return known;
        }

        bool isCycle(std::span<const ArcId> arcs) const
        {
            return !arcs.empty() && isWalk(graph, arcs, graph.arc(arcs[0]).tail, graph.arc(arcs[0]).tail);
        }

        Random random;
        std::size_t count;
        Network network;
        Graph graph;
        VertexId source;
        VertexId target;
        Metric metric;
        std::vector<Event> events;
    };

    static constexpr std::uint64_t trials = 400;

private Q_SLOTS:
    void breadthFirstCountsEdges()
    {
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, 1);
            BreadthFirst state;
            searchBreadthFirst(trial.graph, trial.source, noVertex, state, trial.observer());
            QVERIFY(state.distance ==
                    boostDistances(trial.graph, ArcCosts(trial.graph.arcCount(), 1), trial.source));
            QVERIFY(trial.replayed() == std::pair(state.distance, state.parent));
            QVERIFY(
                std::ranges::is_sorted(state.queue.all, {}, [&](VertexId v) { return state.distance[v]; }));
        }
    }

    void depthFirstMatchesThePlainRecursion()
    {
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, 1);
            IdVector<VertexId, Cost> in(trial.count);
            IdVector<VertexId, Cost> out(trial.count);
            Cost clock = 0;
            const std::function<void(VertexId)> visit = [&](VertexId u) {
                in[u] = ++clock;
                for (const VertexId v : trial.graph.vertexIds()) {
                    if (in[v] == 0 && std::ranges::count(trial.graph.outgoing()[u], v, &Link::neighbour) > 0)
                        visit(v);
                }
                out[u] = ++clock;
            };
            visit(trial.source);
            for (const VertexId v : trial.graph.vertexIds()) {
                if (in[v] == 0)
                    visit(v);
            }
            DepthFirst state;
            searchDepthFirst(trial.graph, trial.source, true, state, trial.observer());
            QVERIFY(state.discovered == in && state.finished == out);
            QVERIFY(trial.replayed() == std::pair(in, state.parent));
            for (const ArcId id : trial.graph.arcIds()) {
                const auto [u, v, road, reversed] = trial.graph.arc(id);
                const EdgeClass found = state.classes[road];
                if (!trial.network.directed())
                    QVERIFY(found == EdgeClass::tree || found == EdgeClass::back);
                else
                    QCOMPARE(found, state.parent[v] == id                ? EdgeClass::tree
                                    : in[v] <= in[u] && out[u] <= out[v] ? EdgeClass::back
                                    : in[u] < in[v]                      ? EdgeClass::forward
                                                                         : EdgeClass::cross);
            }
        }
    }

    void topologicalSortGivesAnOrderOrACycle()
    {
        std::size_t orders = 0;
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, 1);
            TopologicalSort state;
            sortTopologically(trial.graph, state, trial.observer());
            const std::vector<VertexId>& order = state.queue.all;
            if (order.size() < trial.count) {
                QVERIFY(trial.isCycle(state.cycle));
                continue;
            }
            ++orders;
            QVERIFY(state.cycle.empty());
            for (const Arc& arc : trial.graph.arcs())
                QVERIFY(std::ranges::find(order, arc.tail) < std::ranges::find(order, arc.head));
        }
        QVERIFY(orders > 40);
    }

    void bothFindBoostsStrongComponents()
    {
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, 1);
            IdVector<VertexId, std::size_t> expected(trial.count);
            boost::strong_components(trial.forBoost<boost::directedS>(), expected.data());
            Tarjan tarjan;
            findTarjanComponents(trial.graph, tarjan, trial.observer());
            Kosaraju kosaraju;
            findKosarajuComponents(trial.graph, kosaraju, trial.observer());
            for (const FoundComponents& found : {tarjan.components, kosaraju.components}) {
                for (const VertexId a : trial.graph.vertexIds()) {
                    QCOMPARE(std::ranges::count(found.members[found.of[a] - 1], a), 1);
                    for (const VertexId b : trial.graph.vertexIds())
                        QCOMPARE(found.of[a] == found.of[b], expected[a] == expected[b]);
                }
            }
        }
    }

    void dijkstraTriesEveryArcOfWhatItSettles()
    {
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, 0);
            Labels state;
            searchBestFirst(trial.graph, trial.metric.costs, trial.source, noVertex, {}, state,
                            trial.observer());
            QVERIFY(state.value == boostDistances(trial.graph, trial.metric.costs, trial.source));
            QVERIFY(trial.replayed() == std::pair(state.value, state.parent));
            for (const ArcId arc : trial.graph.arcIds())
                QCOMPARE(std::ranges::count(trial.events, arc, &Event::arc),
                         state.settled[trial.graph.arc(arc).tail] ? 1 : 0);
        }
    }

    void everySearchForATargetFindsAShortestRoute()
    {
        for (std::uint64_t seed = 0; seed < 3 * trials; ++seed) {
            Trial trial(seed, static_cast<int>(seed % 2));
            const Graph& graph = trial.graph;
            const ArcCosts& costs = trial.metric.costs;
            const Cost expected = boostDistances(graph, costs, trial.source)[trial.target];
            const auto isShortest = [&](const Graph& on, const ArcCosts& by, const std::vector<ArcId>& arcs) {
                return expected == unreachable || (isWalk(on, arcs, trial.source, trial.target) &&
                                                   Metric{{}, by}.total(arcs) == expected);
            };
            IdVector<VertexId, Point> places;
            while (places.size() < trial.count)
                places.push_back(
                    {static_cast<double>(trial.random.below(4)), static_cast<double>(trial.random.below(4))});
            const auto bounds = straightLineBounds(graph, costs, trial.target, [&](VertexId a, VertexId b) {
                return norm(places[a] - places[b]);
            });
            for (const ArcId id : graph.arcIds())
                QVERIFY(bounds[graph.arc(id).tail] <= costs[id] + bounds[graph.arc(id).head]);
            Labels guided;
            searchBestFirst(
                graph, costs, trial.source, trial.target, [&](VertexId v) { return bounds[v]; }, guided,
                trial.observer());
            QCOMPARE(guided.value[trial.target], expected);
            QVERIFY(isShortest(graph, costs, pathByParents(graph, guided.parent, trial.target)));

            TwoSearches both;
            searchBothWays(graph.outgoing(), graph.incoming(), costs, trial.source, trial.target,
                           StopRule::sumOfKeys, both, trial.observer());
            QCOMPARE(both.best, expected);
            QVERIFY(isShortest(graph, costs, both.path(graph)));

            const ContractionHierarchy hierarchy(graph, costs, !trial.network.directed(), trial.observer());
            hierarchy.query(trial.source, trial.target, both, trial.observer());
            QCOMPARE(both.best, expected);
            const std::vector<ArcId> unpacked = hierarchy.unpack(both.path(hierarchy.graph()));
            QVERIFY(isShortest(hierarchy.graph(), hierarchy.costs(), unpacked));
            for (const ArcId arc : unpacked)
                QVERIFY(hierarchy.graph().arc(arc).road != noRoad);
        }
    }

    /// It is large enough for witness searches to be cut short.
    void aHierarchyOfAGridIsExactAndSettlesLittle()
    {
        Random random(1);
        const Network network = gridNetwork(random, 30, 30);
        const Graph graph = inVertexOrder(network);
        const ArcCosts costs = metricOf(network, graph, "weight").costs;
        const Observer nobody = [](const Event&) {};
        const ContractionHierarchy hierarchy(graph, costs, true, nobody);
        const auto expected = boostDistances(graph, costs, vertex(17));
        for (const VertexId target : graph.vertexIds()) {
            TwoSearches state;
            hierarchy.query(vertex(17), target, state, nobody);
            QCOMPARE(state.best, expected[target]);
            QVERIFY(state.sides[0].settlingOrder.size() < graph.vertexCount() / 3);
        }
    }

    void negativeWeightsGiveDistancesOrACycle()
    {
        std::array<std::size_t, 2> outcomes{};
        for (std::uint64_t seed = 0; seed < 3 * trials; ++seed) {
            Trial trial(seed, -2);
            BellmanFord single;
            runBellmanFord(trial.graph, trial.metric.costs, trial.source, single, trial.observer());
            QVERIFY(trial.replayed() == std::pair(single.distance, single.parent));
            const auto expected = trial.boostBellmanFord(trial.source);
            ++outcomes[expected.has_value()];
            if (expected) {
                QVERIFY(single.distance == *expected && single.negativeCycle.empty());
                QCOMPARE(std::ranges::count(single.unbounded, true), 0);
            } else {
                QVERIFY(trial.isCycle(single.negativeCycle) && trial.metric.total(single.negativeCycle) < 0);
                // Whatever still falls in many more passes has no bound, and nothing else.
                IdVector<VertexId, Cost> later = single.distance;
                for (int pass = 0; pass < 400; ++pass) {
                    for (const ArcId id : trial.graph.arcIds()) {
                        if (const Arc& arc = trial.graph.arc(id); later[arc.tail] != unreachable)
                            later[arc.head] =
                                std::min(later[arc.head], later[arc.tail] + trial.metric.costs[id]);
                    }
                }
                for (const VertexId v : trial.graph.vertexIds())
                    QCOMPARE(bool(single.unbounded[v]), later[v] < single.distance[v]);
            }

            FloydWarshall all;
            runFloydWarshall(trial.graph, trial.metric.costs, all, trial.observer());
            if (!all.negativeCycle.empty()) {
                QVERIFY(trial.isCycle(all.negativeCycle) && trial.metric.total(all.negativeCycle) < 0);
                continue;
            }
            for (const VertexId from : trial.graph.vertexIds())
                QVERIFY(all.distance[from] == trial.boostBellmanFord(from));
            if (const Cost cost = all.distance[trial.source][trial.target]; cost != unreachable)
                QCOMPARE(trial.metric.total(all.path(trial.graph, trial.source, trial.target)), cost);
        }
        QVERIFY(outcomes[0] > 100 && outcomes[1] > 100);
    }

    void aNegativeCycleOfHugeWeightsDoesNotOverflow()
    {
        const Graph graph = inVertexOrder(networkOf(40, {{1, 2}, {2, 1}, {2, 3}}, true));
        BellmanFord state;
        runBellmanFord(graph, ArcCosts(3, -maxTotalCost / 4), vertex(1), state, [](const Event&) {});
        QCOMPARE(state.negativeCycle.size(), 2U);
        QCOMPARE(std::ranges::count(state.unbounded, true), 3);
    }

    void bothForestsWeighWhatBoostsDoes()
    {
        for (std::uint64_t seed = 0; seed < trials; ++seed) {
            Trial trial(seed, -3, OneWays::ignore);
            auto made = trial.forBoost<boost::undirectedS>();
            std::vector<decltype(made)::edge_descriptor> edges;
            boost::kruskal_minimum_spanning_tree(made, std::back_inserter(edges));
            Cost weight = 0;
            for (const auto& edge : edges)
                weight += boost::get(boost::edge_weight, made, edge);

            Kruskal kruskal;
            growKruskalForest(trial.graph, trial.metric.costs, kruskal, trial.observer());
            QCOMPARE(trial.events.size(), trial.network.roads.size() + 2);
            Labels prim;
            growPrimTree(trial.graph, trial.metric.costs, trial.source, true, prim, trial.observer());
            QVERIFY(trial.replayed().second == prim.parent);
            std::erase(prim.parent, noArc);
            for (const std::vector<ArcId>& tree : {kruskal.tree, std::vector<ArcId>(prim.parent)}) {
                std::vector<Arc> arcs;
                arcs.reserve(tree.size());
                for (const ArcId arc : tree)
                    arcs.push_back(trial.graph.arc(arc));
                QCOMPARE(trial.metric.total(tree), weight);
                QCOMPARE(tree.size(), edges.size());
                QCOMPARE(weakComponents(Graph(trial.count, arcs)).count(),
                         weakComponents(trial.graph).count());
            }
        }
    }

    void theFlowIsAsGreatAsTheLeastOfAllCuts()
    {
        for (std::uint64_t seed = 0; seed < 3 * trials; ++seed) {
            Trial trial(seed, 0);
            std::vector sources{trial.source};
            if (trial.source == trial.target)
                continue;
            if (seed % 2 == 0 && trial.source != vertex(1) && trial.target != vertex(1))
                sources.push_back(vertex(1));
            Cost least = unreachable;
            for (unsigned side = 0; side < 1U << trial.count; ++side) {
                const auto inside = [side](VertexId v) { return (side >> toIndex(v) & 1U) != 0; };
                Cost leaving = 0;
                for (const ArcId id : trial.graph.arcIds())
                    leaving += inside(trial.graph.arc(id).tail) && !inside(trial.graph.arc(id).head)
                                   ? trial.metric.costs[id]
                                   : 0;
                if (std::ranges::all_of(sources, inside) && !inside(trial.target))
                    least = std::min(least, leaving);
            }
            MaxFlow state;
            findMaxFlow(trial.graph, trial.metric.costs, sources, {&trial.target, 1}, state,
                        trial.observer());
            QCOMPARE(state.value, least);
            QCOMPARE(trial.metric.total(state.cut), least);

            ArcCosts flow(trial.graph.arcCount(), 0);
            for (const Event& event : trial.events) {
                for (const auto [arc, back] :
                     event.kind == Kind::find ? state.paths[event.part] : std::vector<ResidualArc>())
                    flow[arc] += back ? -event.value : event.value;
            }
            QVERIFY(flow == state.flow);
            IdVector<VertexId, Cost> gained(trial.count);
            for (const ArcId id : trial.graph.arcIds()) {
                QVERIFY(flow[id] >= 0 && flow[id] <= trial.metric.costs[id]);
                gained[trial.graph.arc(id).tail] -= flow[id];
                gained[trial.graph.arc(id).head] += flow[id];
            }
            for (const VertexId v : trial.graph.vertexIds())
                QVERIFY(gained[v] == (v == trial.target ? least : 0) || std::ranges::count(sources, v) > 0);
        }
    }

    void practiceGraphsAreOfTheirKindAndHaveNoCrossing()
    {
        Random random(1);
        for (std::size_t round = 0; round < 720; ++round) {
            const auto kind = static_cast<Practice>(round % 8);
            const Network network = practiceGraph(kind, 4 + round % 9, random);
            QCOMPARE(network.vertexCount(), 4 + round % 9);
            const Graph graph = inVertexOrder(network);
            QCOMPARE(weakComponents(graph).count(), 1U);
            if (kind == Practice::acyclicArcs)
                QCOMPARE(strongComponents(graph).count(), network.vertexCount());
            const ArcCosts costs = signedMetricOf(network, graph, network.costAttribute).costs;
            FloydWarshall all;
            runFloydWarshall(graph, costs, all, [](const Event&) {});
            QVERIFY(all.negativeCycle.empty());
            QCOMPARE(std::ranges::min(costs) < 0, kind == Practice::negativeArcs);
            if (kind == Practice::capacities) {
                MaxFlow flow;
                findMaxFlow(graph, costs, std::array{VertexId{}},
                            std::array{toId<VertexId>(graph.vertexCount() - 1)}, flow, [](const Event&) {});
                QVERIFY(flow.cut.size() > 1 && flow.paths.size() > 1 && flow.paths.size() < 5);
            }
            const auto straddles = [&](const Road& a, const Road& b) {
                const Point from = network.positions[a.from];
                const Point along = network.positions[a.to] - from;
                return cross(along, network.positions[b.from] - from) *
                           cross(along, network.positions[b.to] - from) <
                       -1e-9;
            };
            for (const Road& a : network.roads) {
                for (const Road& b : network.roads)
                    QVERIFY(!straddles(a, b) || !straddles(b, a));
            }
        }
    }
};

WAYFRONT_SUITE(TextbookTest)
#include "textbook_test.moc"
