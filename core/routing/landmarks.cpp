#include "landmarks.h"

#include "core/routing/search.h"
#include "core/support/core_text.h"
#include "core/support/parallel.h"
#include "core/support/vector_clones.h"

#include <array>
#include <bit>
#include <stdexcept>

namespace wayfront {
namespace {

/// Sized so that a path of several thousand typical arcs fits. A distance past that is capped: weak, but
/// valid.
int shiftFor(std::span<const Cost> costs, std::int32_t farthest)
{
    if (costs.empty())
        return 0;
    std::vector<Cost> sorted(costs.begin(), costs.end());
    const auto large = sorted.begin() + static_cast<std::ptrdiff_t>(sorted.size() * 9 / 10);
    std::ranges::nth_element(sorted, large);
    constexpr Cost arcsOnLongPath = 4096;
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(*large / (farthest / arcsOnLongPath))));
}

} // namespace

Landmarks::Landmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count)
    : graph_(&graph), shift_(shiftFor(std::span(leastCosts).first(graph.arcCount()), farthest)),
      coarseCosts_(leastCosts.begin(), leastCosts.begin() + static_cast<std::ptrdiff_t>(graph.arcCount())),
      blocksPerRow_((count + perBlock - 1) / perBlock)
{
    if (count < 1 || count > maxLandmarks)
        throw CoreError<>(
            CoreText::tr("the number of landmarks must be from 1 to %1").arg(std::to_string(maxLandmarks)));
    vertices_.assign(count, noVertex);
    table_.resize(graph.vertexCount() * blocksPerRow_);
    for (Cost& cost : coarseCosts_)
        cost >>= shift_;
}

void Landmarks::place(std::size_t landmark, VertexId vertex, const Task& task)
{
    std::array searches{Search(graph_->outgoing()), Search(graph_->incoming())};
    parallelFor(searches.size(), task.silent(), [&](std::size_t direction, unsigned) {
        // On its own stack, so that the two threads do not write to one cache line.
        Search search = std::move(searches[direction]);
        search.start(vertex);
        search.settleWithin(unreachable, FixedCosts{coarseCosts_});
        searches[direction] = std::move(search);
    });

    const auto distance = [](const Search& search, VertexId other) {
        return search.settled(other)
                   ? static_cast<std::int32_t>(std::min<Cost>(search.valueAt(other), farthest))
                   : noPath;
    };
    for (const VertexId other : graph_->vertexIds()) {
        Block& block = table_[toIndex(other) * blocksPerRow_ + landmark / perBlock];
        block.negatedFrom[landmark % perBlock] = -distance(searches[0], other);
        block.to[landmark % perBlock] = distance(searches[1], other);
    }
    vertices_[landmark] = vertex;
}

WAYFRONT_VECTOR_CLONES
std::int32_t Landmarks::greatestDifference(const Block* from, const Block* to, std::size_t blocks)
{
    using Lanes = std::int32_t __attribute__((vector_size(perBlock * sizeof(std::int32_t)), may_alias));
    const auto* fromLanes = reinterpret_cast<const Lanes*>(from);
    const auto* toLanes = reinterpret_cast<const Lanes*>(to);
    Lanes best{};
    for (std::size_t half = 0; half < 2 * blocks; half += 2) {
        const Lanes behind = fromLanes[half] - toLanes[half];
        const Lanes beyond = fromLanes[half + 1] - toLanes[half + 1];
        const Lanes greater = behind > beyond ? behind : beyond;
        best = greater > best ? greater : best;
    }
    std::int32_t greatest = 0;
    for (std::size_t lane = 0; lane < perBlock; ++lane)
        greatest = std::max(greatest, best[lane]);
    return greatest;
}

std::size_t Landmarks::bestLandmark(VertexId from, VertexId to) const
{
    std::size_t best = 0;
    std::int32_t greatest = std::numeric_limits<std::int32_t>::min();
    for (std::size_t landmark = 0; landmark < vertices_.size(); ++landmark) {
        const Block& here = rowOf(from)[landmark / perBlock];
        const Block& there = rowOf(to)[landmark / perBlock];
        const std::size_t lane = landmark % perBlock;
        const std::int32_t bound =
            std::max(here.negatedFrom[lane] - there.negatedFrom[lane], here.to[lane] - there.to[lane]);
        best = bound > greatest ? landmark : best;
        greatest = std::max(greatest, bound);
    }
    return best;
}

Cost Landmarks::roundTrip(std::size_t landmark, VertexId vertex) const
{
    const Block& block = rowOf(vertex)[landmark / perBlock];
    const Cost out = -block.negatedFrom[landmark % perBlock];
    const Cost back = block.to[landmark % perBlock];
    return out == noPath || back == noPath ? unreachable : (out + back) << shift_;
}

} // namespace wayfront
