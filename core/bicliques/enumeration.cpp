#include "enumeration.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>

namespace wayfront {

Enumerated enumerateByAnchor(std::size_t anchors, std::size_t limit,
                             const std::function<AnchorSolver()>& makeSolver, const SideSink& sink,
                             const Task& task)
{
    struct alignas(64) Chunk {
        SidePairs results;
    };
    const std::size_t chunkSize = std::clamp<std::size_t>(anchors / 64, 1, 1024);
    std::vector<Chunk> chunks(task.threadCount() == 1 ? 1 : 2 * std::size_t{task.threadCount()});
    std::vector<AnchorSolver> solvers(task.threadCount());
    Enumerated outcome;
    for (std::size_t wave = 0; wave < anchors; wave += chunks.size() * chunkSize) {
        task.report(static_cast<double>(wave) / static_cast<double>(anchors));
        std::atomic<std::size_t> firstFull = chunks.size();
        parallelFor(chunks.size(), task.silent(), [&](std::size_t index, unsigned thread) {
            if (!solvers[thread])
                solvers[thread] = makeSolver();
            SidePairs& results = chunks[index].results;
            results.clear();
            const std::size_t first = wave + index * chunkSize;
            // Nothing after a chunk that passes the limit will be handed on.
            for (std::size_t anchor = first;
                 anchor < std::min(anchors, first + chunkSize) && index < firstFull; ++anchor) {
                solvers[thread](static_cast<std::uint32_t>(anchor), results);
                if (outcome.count + results.size() > limit)
                    firstFull = std::min<std::size_t>(firstFull, index);
            }
        });
        for (const auto& [results] : chunks) {
            for (std::size_t index = 0; index < results.size(); ++index) {
                outcome.partial = outcome.count == limit;
                if (outcome.partial)
                    return outcome;
                ++outcome.count;
                if (sink)
                    sink(results.first(index), results.second(index));
            }
        }
    }
    return outcome;
}

} // namespace wayfront
