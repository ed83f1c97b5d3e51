#include "core/graph/components.h"
#include "core/traversal/recording.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class TraversalTest : public QObject {
    Q_OBJECT

    using Frontiers = std::vector<std::vector<std::uint32_t>>;

    static Frontiers frontiersOf(const Graph& graph, Traversal traversal, VertexId start)
    {
        const TraversalRecording recording(graph, {traversal}, start);
        Frontiers frontiers(recording.iterations());
        for (std::size_t iteration = 1; iteration <= recording.iterations(); ++iteration) {
            for (const VertexId reached : recording.sortedFrontier(iteration))
                frontiers[iteration - 1].push_back(toIndex(reached) + 1);
        }
        return frontiers;
    }

    /// The paper's algebra over booleans: Jacobi sweeps give BFS, and Gauss-Seidel sweeps give CCS.
    static Frontiers sweeps(const Graph& graph, bool gaussSeidel, VertexId start)
    {
        IdVector<VertexId, bool> state(graph.vertexCount());
        state[start] = true;
        for (Frontiers frontiers;;) {
            const IdVector<VertexId, bool> before = state;
            std::vector<std::uint32_t> frontier;
            for (const VertexId row : graph.vertexIds()) {
                for (const Link link : graph.incoming()[row])
                    state[row] =
                        state[row] || (gaussSeidel ? bool(state[link.neighbour]) : before[link.neighbour]);
                if (state[row] && !before[row])
                    frontier.push_back(toIndex(row) + 1);
            }
            if (frontier.empty())
                return frontiers;
            frontiers.push_back(frontier);
        }
    }

private Q_SLOTS:
    void thePapersExample()
    {
        const Graph graph(
            networkOf(8, {{1, 2}, {2, 3}, {2, 6}, {3, 4}, {3, 7}, {5, 6}, {6, 7}, {7, 8}}, false));
        QCOMPARE(frontiersOf(graph, Traversal::bfs, vertex(1)), Frontiers({{2}, {3, 6}, {4, 5, 7}, {8}}));
        QCOMPARE(frontiersOf(graph, Traversal::ccs, vertex(1)), Frontiers({{2, 3, 4, 6, 7, 8}, {5}}));
    }

    void reachesTheVertexThatSignedTermsWouldLose()
    {
        const Graph graph(networkOf(4, {{1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}}, false));
        QCOMPARE(frontiersOf(graph, Traversal::ccs, vertex(4)), Frontiers({{2, 3}, {1}}));
    }

    void agreesWithSweepsOnRandomGraphs()
    {
        Random random(3);
        for (int trial = 0; trial < 500; ++trial) {
            const std::size_t size = 1 + random.below(25);
            const Graph graph(randomNetwork(random, size, random.below(2 * size), trial % 2 == 0));
            const auto start = toId<VertexId>(random.below(size));
            QCOMPARE(frontiersOf(graph, Traversal::bfs, start), sweeps(graph, false, start));
            QCOMPARE(frontiersOf(graph, Traversal::ccs, start), sweeps(graph, true, start));
            QCOMPARE(traverse(graph, {Traversal::ccs}, start), sweeps(graph, true, start).size());
        }
    }

    void depthFirstAgreesWithRecursion()
    {
        Random random(5);
        for (int trial = 0; trial < 200; ++trial) {
            const std::size_t size = 1 + random.below(20);
            const Graph graph(randomNetwork(random, size, random.below(3 * size), trial % 2 == 0));
            const Numbering numbering = Numbering::random(size, random.next());
            std::vector<VertexId> expected;
            const std::function<void(VertexId)> visit = [&](VertexId from) {
                expected.push_back(from);
                for (std::size_t number = 0; number < size; ++number) {
                    const VertexId to = numbering.vertexAt(number);
                    if (std::ranges::count(graph.outgoing()[from], to, &Link::neighbour) > 0 &&
                        std::ranges::count(expected, to) == 0)
                        visit(to);
                }
            };
            visit(vertex(1));
            const TraversalRecording recording(graph, {Traversal::dfs, numbering}, vertex(1));
            QVERIFY(std::ranges::equal(recording.visits(), expected, {}, &Visit::vertex));
            QCOMPARE(recording.iterations(), expected.size() - 1);
        }
    }

    void numberingsAndAllComponents()
    {
        Random random(6);
        for (int trial = 0; trial < 200; ++trial) {
            const std::size_t size = 2 + random.below(30);
            const Graph graph(randomNetwork(random, size, random.below(2 * size), false));
            const auto start = toId<VertexId>(random.below(size));
            const std::size_t bfs = traverse(graph, {}, start);
            QCOMPARE(traverse(graph, {Traversal::ccs, Numbering::byDistance(graph, start)}, start),
                     std::min<std::size_t>(bfs, 1));
            QVERIFY(traverse(graph, {Traversal::ccs, Numbering::random(size, random.next())}, start) <= bfs);
            const TraversalRecording all(
                graph, {static_cast<Traversal>(trial % 6), Numbering::reversed(size), true}, start);
            QCOMPARE(all.visits().size(), size);
            QCOMPARE(all.components(), weakComponents(graph).count());
        }
    }

    void chainsRiseAndHopsLeaveTheLastFrontier()
    {
        Random random(4);
        const Graph graph(randomNetwork(random, 200, 320, false));
        const TraversalRecording recording(graph, {Traversal::ccs}, vertex(100));
        QVERIFY(recording.iterations() > 2);
        for (std::size_t iteration = 1; iteration <= recording.iterations(); ++iteration) {
            for (const Visit& visit : recording.frontier(iteration)) {
                const Arc& arc = graph.arc(visit.by);
                QVERIFY(arc.head == visit.vertex);
                QVERIFY(std::ranges::binary_search(
                    recording.sortedFrontier(iteration - (visit.move == Move::hop)), arc.tail));
                QVERIFY(visit.move == Move::hop || arc.tail < arc.head);
            }
        }
        QVERIFY(recording.frontier(recording.iterations() + 1).empty());
    }
};

WAYFRONT_SUITE(TraversalTest)
#include "traversal_test.moc"
