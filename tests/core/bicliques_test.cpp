#include "core/bicliques/find_bicliques.h"
#include "core/bicliques/find_submatrices.h"
#include "core/bicliques/junction_graph.h"
#include "support/graphs.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class BicliquesTest : public QObject {
    Q_OBJECT

    using Set = std::vector<std::uint32_t>;
    using Pairs = std::vector<std::pair<Set, Set>>;

    static SideSink into(Pairs& pairs)
    {
        return [&pairs](Side first, Side second) {
            pairs.emplace_back(Set(first.begin(), first.end()), Set(second.begin(), second.end()));
        };
    }

    static Set membersOf(unsigned mask)
    {
        Set members;
        for (std::uint32_t bit = 0; mask >> bit != 0; ++bit) {
            if ((mask >> bit & 1U) != 0)
                members.push_back(bit);
        }
        return members;
    }

    /// Tries every two disjoint sets.
    static Pairs bruteForceBicliques(const Graph& graph)
    {
        std::vector<unsigned> adjacent(graph.vertexCount());
        for (const ArcId id : graph.arcIds()) {
            const auto [tail, head] = std::pair(toIndex(graph.arc(id).tail), toIndex(graph.arc(id).head));
            adjacent[tail] |= tail == head ? 0 : 1U << head;
            adjacent[head] |= tail == head ? 0 : 1U << tail;
        }
        const auto mayJoin = [&](unsigned own, unsigned other) {
            unsigned able = 0;
            for (std::size_t at = 0; at < adjacent.size(); ++at)
                able |= (adjacent[at] & own) == 0 && (adjacent[at] & other) == other ? 1U << at : 0;
            return able;
        };
        Pairs found;
        const unsigned all = (1U << adjacent.size()) - 1;
        for (unsigned a = 1; a <= all; ++a) {
            for (unsigned b = all & ~a; b != 0; b = (b - 1) & all & ~a) {
                if (mayJoin(a, b) == a && mayJoin(b, a) == b &&
                    std::pair(std::popcount(a), membersOf(a)) < std::pair(std::popcount(b), membersOf(b)))
                    found.emplace_back(membersOf(a), membersOf(b));
            }
        }
        std::ranges::sort(found);
        return found;
    }

    static Graph hubWithPairedLeaves(std::size_t leaves, std::size_t pairs, std::size_t hub)
    {
        std::vector<Edge> edges;
        for (std::size_t leaf = 1; leaf <= leaves + 1; ++leaf)
            edges.push_back({hub, leaf});
        for (std::size_t pair = 1; pair <= pairs; ++pair)
            edges.push_back({2 * pair, 2 * pair + 1});
        return Graph(networkOf(leaves + 1, edges, false));
    }

private Q_SLOTS:
    void splittingEdgesChangesNothingOnceSimplified()
    {
        Random random(18);
        for (int round = 0; round < 200; ++round) {
            // Three spurs at each vertex make every one of them a real junction.
            constexpr std::size_t junctions = 7;
            std::vector<Edge> edges;
            edges.reserve(64);
            std::size_t count = junctions;
            for (std::size_t edge = 0; edge < 12; ++edge)
                edges.push_back({1 + random.below(junctions), 1 + random.below(junctions)});
            for (std::size_t spur = 0; spur < 3 * junctions; ++spur)
                edges.push_back({1 + spur % junctions, ++count});
            const Graph whole(networkOf(count, edges, true));
            for (int split = 0; split < 15; ++split) {
                Edge& edge = edges[random.below(edges.size())];
                if (edge.from == edge.to)
                    continue;
                const std::size_t end = std::exchange(edge.to, ++count);
                edges.push_back(split % 2 == 0 ? Edge{count, end} : Edge{end, count});
            }
            const Network network = networkOf(count, edges, true);
            const JunctionGraph simplified(network, Graph(network), Simplification::junctions);
            Pairs expected;
            Pairs found;
            findBicliques(whole, into(expected));
            findBicliques(simplified.graph(), into(found));
            QCOMPARE(found, expected);
            for (const Arc& arc : simplified.graph().arcs()) {
                VertexId at = arc.head;
                for (const Carriageway way : simplified.wayBetween(arc.head, arc.tail)) {
                    QCOMPARE(network.tailOf(way), at);
                    at = network.headOf(way);
                }
                QCOMPARE(at, arc.tail);
            }
        }
    }

    void theThesissExample()
    {
        Pairs found;
        findBicliques(Graph(networkOf(5, {{1, 2}, {1, 3}, {2, 3}, {2, 4}, {2, 5}, {4, 5}}, false)),
                      into(found));
        QCOMPARE(found,
                 Pairs({{{0}, {2}}, {{1}, {0, 3}}, {{1}, {0, 4}}, {{1}, {2, 3}}, {{1}, {2, 4}}, {{3}, {4}}}));
    }

    void bicliquesAgreeWithBruteForceInOrder()
    {
        Random random(1);
        for (unsigned trial = 0; trial < 200; ++trial) {
            const std::size_t size = 1 + random.below(9);
            const Graph graph(randomNetwork(random, size, random.below(3 * size), true));
            Pairs found;
            QVERIFY(
                !findBicliques(graph, into(found), defaultResultLimit, {.threads = 1 + trial % 3}).partial);
            QCOMPARE(found, bruteForceBicliques(graph));
        }
    }

    void aHubDoesNotCostItsSubsets()
    {
        for (const std::size_t hub : {1U, 301U}) {
            QCOMPARE(findBicliques(hubWithPairedLeaves(300, 0, hub), {}).count, 1U);
            QCOMPARE(findBicliques(hubWithPairedLeaves(300, 5, hub), {}).count, 32U + 5);
        }
    }

    void aLongListStopsAtItsLimitOrWhenAsked()
    {
        const Graph graph = hubWithPairedLeaves(120, 60, 121);
        std::array<Pairs, 2> found;
        for (const unsigned threads : {1U, 4U}) {
            const Enumerated outcome =
                findBicliques(graph, into(found[threads / 4]), 1000, {.threads = threads});
            QVERIFY(outcome.partial && outcome.count == 1000);
        }
        QVERIFY(found[0] == found[1]);
        QVERIFY(!findBicliques(hubWithPairedLeaves(20, 5, 1), {}, 37).partial);

        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(Cancelled, findBicliques(graph, [&](Side, Side) { stop.request_stop(); },
                                                          ~std::size_t{0} / 2, {stop.get_token(), {}, 1}));
    }

    void submatricesAgreeWithBruteForceByEitherMethod()
    {
        Random random(2);
        for (unsigned trial = 0; trial < 300; ++trial) {
            const std::size_t rows = 1 + random.below(9);
            Hypergraph matrix{.vertexLabels = std::vector<std::string>(rows)};
            std::vector<unsigned> columns(1 + random.below(9));
            for (unsigned& column : columns) {
                column = static_cast<unsigned>(random.below(1U << rows) |
                                               (trial % 2 == 0 ? random.below(1U << rows) : 0));
                matrix.edges.push_back(membersOf(column));
            }
            Pairs expected;
            for (unsigned chosen = 1; chosen < 1U << rows; ++chosen) {
                unsigned holders = 0;
                unsigned common = ~0U;
                for (std::size_t column = 0; column < columns.size(); ++column) {
                    if ((columns[column] & chosen) == chosen) {
                        holders |= 1U << column;
                        common &= columns[column];
                    }
                }
                if (common == chosen)
                    expected.emplace_back(membersOf(chosen), membersOf(holders));
            }
            std::ranges::sort(expected);
            for (const SubmatrixMethod method : {SubmatrixMethod::hFindMcs, SubmatrixMethod::closeByOne}) {
                Pairs found;
                findSubmatrices(matrix, method, into(found), defaultResultLimit, {.threads = 1 + trial % 2});
                std::ranges::sort(found);
                QCOMPARE(found, expected);
            }
        }
    }

    void largeHyperedgesGoToTheDualOrToCloseByOne()
    {
        // All ones but the diagonal, which has 2^40 - 2 of them.
        Hypergraph dense{.vertexLabels = std::vector<std::string>(40), .edges = IndexLists(40)};
        for (std::uint32_t cell = 0; cell < 1600; ++cell) {
            if (cell / 40 != cell % 40)
                dense.edges[cell / 40].push_back(cell % 40);
        }
        QVERIFY(chooseSubmatrixMethod(dense) == SubmatrixMethod::closeByOne);
        QVERIFY(findSubmatrices(dense, SubmatrixMethod::automatic, {}, 500).partial);
        VERIFY_CONTAINS(errorOf([&] { findSubmatrices(dense, SubmatrixMethod::hFindMcs, {}); }),
                        "use Close-by-One");
        dense.edges.resize(3);
        QVERIFY(chooseSubmatrixMethod(dense) == SubmatrixMethod::hFindMcs);
        QCOMPARE(findSubmatrices(dense, SubmatrixMethod::hFindMcs, {}).count, 7U);
    }
};

WAYFRONT_SUITE(BicliquesTest)
#include "bicliques_test.moc"
