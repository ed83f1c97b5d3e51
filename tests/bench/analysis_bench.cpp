#include "bench.h"
#include "core/bicliques/find_bicliques.h"
#include "core/bicliques/find_submatrices.h"
#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "core/support/large_pages.h"
#include "core/support/random.h"
#include "peers.h"

#include <cstring>
#include <fstream>

namespace wayfront::bench {
namespace {

constexpr std::size_t anyBytes = std::size_t{1} << 40U;

double statusBytes(const std::string& field)
{
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != field) {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1024;
}

/// The most that the work adds to the resident memory of the process.
double peakBytesOf(const std::function<void()>& work)
{
    std::ofstream("/proc/self/clear_refs") << "5";
    const double before = statusBytes("VmRSS:");
    work();
    return statusBytes("VmHWM:") - before;
}

void allPairs(const Input& input)
{
    const Graph& graph = input.graph;
    const ArcCosts costs = metricOf(input.network, graph, input.network.costAttribute).costs;
    BoostPeer peer(graph, costs, costs);
    AllPairs streamed;
    long double expected = 0;
    const auto store = [&] {
        requireAgreement(findAllPairs(graph, costs, {.storeWithinBytes = anyBytes}, oneThread()).sum ==
                             streamed.sum,
                         "The stored matrix");
    };
    const std::vector<double> seconds = bestSeconds({
        [&] { streamed = findAllPairs(graph, costs, {}, oneThread()); },
        [&] {
            expected = 0;
            for (const VertexId source : graph.vertexIds())
                expected += static_cast<long double>(peer.sumOfDistances(source));
        },
    });
    // In rounds of their own. A virtual machine hands idle memory back to its host, and whichever of the two
    // followed the long search would pay for fetching it again.
    const std::vector<double> storing = bestSeconds({
        store,
        // With the same large pages, and so as quickly as the machine can.
        [&] {
            void* memory = allocateLarge(streamed.matrixBytes);
            std::memset(memory, 1, streamed.matrixBytes);
            freeLarge(memory, streamed.matrixBytes);
        },
    });
    requireAgreement(streamed.sum == expected, "The sum of all distances");
    report("All pairs, streamed", input, seconds[0], "Boost Dijkstra from every vertex", seconds[1], 25,
           "disassembly included");
    report("All pairs, both matrices stored", input, storing[0], "Filling as much fresh memory", storing[1],
           0.4,
           QString("peak memory %1 times the matrices (target 1.2)")
               .arg(peakBytesOf(store) / static_cast<double>(streamed.matrixBytes), 0, 'f', 2));
}

void bicliques(const Input& input)
{
    const Graph& graph = input.graph;
    std::vector<Arc> arcs;
    for (std::size_t copy = 0; copy < 10; ++copy) {
        const auto shifted = [&](VertexId vertex) {
            return toId<VertexId>(toIndex(vertex) + copy * graph.vertexCount());
        };
        for (const ArcId arc : graph.arcIds())
            arcs.push_back({shifted(graph.arc(arc).tail), shifted(graph.arc(arc).head)});
    }
    const Graph tenfold(10 * graph.vertexCount(), arcs);
    const ArcCosts costs = metricOf(input.network, graph, input.network.costAttribute).costs;
    BoostPeer peer(graph, costs, costs);
    const std::vector<VertexId> core = strongComponents(graph).largest();

    std::array<std::size_t, 2> counts{};
    const std::vector<double> seconds = bestSeconds({
        [&] { counts[0] = findBicliques(graph, {}, defaultResultLimit, oneThread()).count; },
        [&] { counts[1] = findBicliques(tenfold, {}, defaultResultLimit, oneThread()).count; },
        [&] {
            for (std::size_t run = 0; run < 20; ++run)
                peer.sumOfDistances(core[run * core.size() / 20]);
        },
    });
    requireAgreement(counts[1] == 10 * counts[0], "The bicliques of ten copies");
    report("Bicliques", input, seconds[0], "20 full Boost Dijkstra runs", seconds[2], 1,
           QString("%1 found").arg(counts[0]));
    report("Bicliques of ten copies", input, seconds[1], "Ten times one copy", 10 * seconds[0], 0,
           "1 is linear growth");
}

Hypergraph randomHypergraph(std::size_t size)
{
    Hypergraph hypergraph{.vertexLabels = std::vector<std::string>(size), .edges = IndexLists(size)};
    Random random(defaultSeed);
    for (std::vector<std::uint32_t>& edge : hypergraph.edges) {
        while (edge.size() < 5) {
            if (const auto vertex = static_cast<std::uint32_t>(random.below(size));
                std::ranges::count(edge, vertex) == 0)
                edge.push_back(vertex);
        }
        std::ranges::sort(edge);
    }
    return hypergraph;
}

void submatrices()
{
    constexpr double capSeconds = 5;
    const Hypergraph small = randomHypergraph(500);
    requireAgreement(textbookCloseByOne(small, 60).count ==
                         findSubmatrices(small, SubmatrixMethod::hFindMcs, {}).count,
                     "HFindMCS");

    const Hypergraph hypergraph = randomHypergraph(25'000);
    std::array<Enumerated, 3> found;
    const std::vector<double> seconds = bestSeconds({
        [&] {
            found[0] =
                findSubmatrices(hypergraph, SubmatrixMethod::hFindMcs, {}, defaultResultLimit, oneThread());
        },
        [&] {
            found[1] =
                findSubmatrices(hypergraph, SubmatrixMethod::closeByOne, {}, defaultResultLimit, oneThread());
        },
        [&] { found[2] = textbookCloseByOne(hypergraph, capSeconds); },
    });
    requireAgreement(found[0].count == found[1].count &&
                         (found[2].partial || found[2].count == found[0].count),
                     "HFindMCS");
    const Input input{.name = "Random, 25,000 × 25,000"};
    report("HFindMCS, Δ = 5", input, seconds[0], "Textbook Close-by-One", seconds[2], 100,
           found[2].partial ? QString("a lower bound: the peer had %1 of %2 when stopped")
                                  .arg(found[2].count)
                                  .arg(found[0].count)
                            : QString());
    report("HFindMCS, Δ = 5", input, seconds[0], "Our Close-by-One", seconds[1], 0);
}

void reachability(const Input& input)
{
    const ArcCosts ones(input.graph.arcCount(), 1);
    BoostPeer peer(input.graph, ones, ones);
    std::array<std::uint64_t, 3> pairs{};
    const std::vector<double> seconds = bestSeconds({
        [&] { pairs[0] = reachByCondensation(input.graph, anyBytes, oneThread()).pairs; },
        [&] { pairs[1] = reachBySquaring(input.graph, anyBytes, oneThread()).pairs; },
        [&] { pairs[2] = peer.reachablePairs(); },
    });
    requireAgreement(pairs[0] == pairs[2] && pairs[1] == pairs[2], "Reachability");
    report("Reachability", input, seconds[0], "Boost BFS from every vertex", seconds[2], 20,
           "by condensation, matrix stored");
    report("Reachability by squaring", input, seconds[1], "Boost BFS from every vertex", seconds[2], 0);
}

} // namespace

void analysisBenchmarks()
{
    if (const std::optional<Input> input = load("Porto Alegre", "osm/porto-alegre.osm.pbf"))
        allPairs(*input);
    if (const std::optional<Input> input = load("Porto", "osm/porto-portugal.osm.pbf"))
        bicliques(*input);
    submatrices();
    if (const std::optional<Input> input = load("wiki-Vote", "graphs/wiki-Vote.txt"))
        reachability(*input);
}

} // namespace wayfront::bench
