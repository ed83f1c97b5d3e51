#pragma once

#include "core/graph/metric.h"
#include "core/support/large_pages.h"
#include "core/support/prefetch.h"

#include <wayfront/support/task.h>

namespace wayfront {

inline constexpr std::size_t maxLandmarks = 64;

/// The distances between every vertex and a few landmarks, and the lower bounds that the triangle inequality
/// draws from them. The bounds hold for any costs that are nowhere below those given here.
class Landmarks {
public:
    /// Room for `count` landmarks, none yet placed. `graph` must last until all are.
    Landmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count);

    /// Puts one landmark on a vertex, at the price of two full searches.
    void place(std::size_t landmark, VertexId vertex, const Task& task = {});

    const Graph& graph() const { return *graph_; }
    /// `noVertex` for those not yet placed.
    const std::vector<VertexId>& vertices() const { return vertices_; }

    /// No route between the two costs less. `unreachable` when the landmarks prove that there is none.
    Cost lowerBound(VertexId from, VertexId to) const
    {
        const std::int32_t bound = greatestDifference(rowOf(from), rowOf(to), blocksPerRow_);
        return bound > farthest ? unreachable : Cost{bound} << shift_;
    }

    /// The least of the bounds to several vertices, and from several.
    Cost lowerBound(VertexId from, std::span<const VertexId> targets) const
    {
        Cost least = unreachable;
        for (const VertexId to : targets)
            least = std::min(least, lowerBound(from, to));
        return least;
    }
    Cost lowerBound(std::span<const VertexId> sources, VertexId to) const
    {
        Cost least = unreachable;
        for (const VertexId from : sources)
            least = std::min(least, lowerBound(from, to));
        return least;
    }

    /// Waiting for a vertex's row is most of a search's time, so it pays to ask for several at once.
    void prefetch(VertexId vertex) const
    {
        for (std::size_t block = 0; block < blocksPerRow_; ++block)
            wayfront::prefetch(rowOf(vertex) + block);
    }

    /// The landmark that gives `lowerBound`; the first, if several do.
    std::size_t bestLandmark(VertexId from, VertexId to) const;
    /// The cost from a landmark to a vertex and back, or `unreachable`.
    Cost roundTrip(std::size_t landmark, VertexId vertex) const;

private:
    static constexpr std::int32_t farthest = (1 << 29) - 1;
    static constexpr std::int32_t noPath = 1 << 30;
    static constexpr std::size_t perBlock = 8;

    /// One cache line. Distances from a landmark are negated, so that both bounds are the same subtraction.
    struct alignas(64) Block {
        std::int32_t negatedFrom[perBlock];
        std::int32_t to[perBlock];
    };

    static std::int32_t greatestDifference(const Block* from, const Block* to, std::size_t blocks);
    const Block* rowOf(VertexId vertex) const { return &table_[toIndex(vertex) * blocksPerRow_]; }

    const Graph* graph_;
    /// Costs lose this many low bits, rounding down, so that distances fit 32 bits and bounds stay
    /// consistent.
    int shift_;
    ArcCosts coarseCosts_;
    std::vector<VertexId> vertices_;
    std::size_t blocksPerRow_;
    LargeVector<Block> table_;
};

} // namespace wayfront
