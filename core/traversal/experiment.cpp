#include "experiment.h"

#include "core/support/parallel.h"
#include "core/traversal/traverse.h"

#include <atomic>
#include <set>

namespace wayfront {

ExperimentResult runExperiment(const ExperimentOptions& options, const Task& task)
{
    const std::size_t size = options.star.vertexCount();
    std::atomic<std::uint64_t> bfs = 0;
    std::atomic<std::uint64_t> ccs = 0;
    parallelFor(options.graphs, task, [&](std::size_t index, unsigned) {
        Random random(Random(Random(options.seed).next() + index).next());
        std::vector<Arc> arcs;
        for (const auto& [from, to] : starEdges(options.star, random)) {
            arcs.push_back({from, to});
            arcs.push_back({to, from});
        }
        const Graph graph(size, arcs);
        const auto start = toId<VertexId>(random.below(size));
        bfs += traverse(graph, {Traversal::bfs}, start);
        ccs += traverse(graph, {Traversal::ccs, Numbering::random(size, random.next())}, start);
    });
    return {options.star.extraEdges, options.graphs, bfs, ccs};
}

std::vector<ExperimentResult> runExperimentSeries(ExperimentOptions options, const Task& task)
{
    const std::size_t size = options.star.vertexCount();
    std::set<std::size_t> counts{options.star.extraEdges};
    for (const std::size_t halves : {0U, 1U, 2U, 4U, 10U, 20U})
        counts.insert(std::min({size * halves / 2, (size - 1) * (size - 2) / 2, maxGeneratedEdges - size}));

    std::vector<ExperimentResult> series;
    const double share = 1 / static_cast<double>(counts.size());
    for (const std::size_t count : counts) {
        options.star.extraEdges = count;
        const double done = share * static_cast<double>(series.size());
        series.push_back(runExperiment(options, task.stage(done, done + share)));
    }
    return series;
}

} // namespace wayfront
