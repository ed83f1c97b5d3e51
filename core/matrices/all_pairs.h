#pragma once

#include "core/hierarchy/contraction_order.h"
#include "core/matrices/row_kernels.h"

#include <memory>

namespace wayfront {

/// The distance and predecessor matrices.
class DistanceMatrices {
public:
    /// Rows lie in the order of the ranks, in which they are made, so that memory is filled from end to end.
    DistanceMatrices(const ContractionOrder& order, bool wide);
    /// With rows in the order of the vertices.
    DistanceMatrices(std::size_t size, bool wide);
    static std::size_t bytesFor(std::size_t size, bool wide) { return size * size * (wide ? 12 : 8); }

    /// In ticks, or `unreachable`.
    Cost distance(VertexId from, VertexId to) const;
    /// The vertex before `to` on a shortest path; `noVertex` on the diagonal and where there is none.
    VertexId predecessor(VertexId from, VertexId to) const { return predecessorRow(from)[toIndex(to)]; }
    /// Both ends included. Empty if there is none.
    std::vector<VertexId> path(VertexId from, VertexId to) const;

    /// For filling them in.
    template <class Distance>
    Distance* distanceRow(VertexId from) const
    {
        return static_cast<Distance*>(distances_.get()) + rowStarts_[from];
    }
    VertexId* predecessorRow(VertexId from) const
    {
        return static_cast<VertexId*>(predecessors_.get()) + rowStarts_[from];
    }

private:
    IdVector<VertexId, std::size_t> rowStarts_;
    bool wide_;
    std::shared_ptr<void> distances_;
    std::shared_ptr<void> predecessors_;
};

struct AllPairsOptions {
    ContractionLimits limits;
    /// The matrices are stored only if they fit in this. The totals never need them.
    std::size_t storeWithinBytes = 0;
    /// With one, the task must have one thread.
    AssemblyObserver* observer = nullptr;
};

struct AllPairs {
    /// For each source, over the vertices that it reaches, itself included. In ticks.
    IdVector<VertexId, RowTotals> rows;
    std::uint64_t reachablePairs = 0;
    long double sum = 0;
    /// The largest finite distance, and the first two vertices that are so far apart.
    Cost diameter = 0;
    std::pair<VertexId, VertexId> diameterEnds{noVertex, noVertex};
    std::vector<ArcId> diameterArcs;
    /// Of the largest strong component, the first vertex whose farthest is nearest. A trap would win
    /// otherwise.
    VertexId centre = noVertex;

    std::size_t coreSize = 0;
    std::size_t edgesWithShortcuts = 0;
    std::size_t matrixBytes = 0;
    /// Null if they were not stored.
    std::shared_ptr<const DistanceMatrices> matrices;

    /// The share of the others that a vertex reaches, over its mean distance to them in ticks. 0 if that is
    /// none.
    double closeness(VertexId vertex) const;
};

/// Urakov and Timeryaev's disassembly and assembly, also for directed and disconnected graphs. With
/// `minVertices` at the size of the graph, it is Dijkstra's algorithm from every vertex.
AllPairs findAllPairs(const Graph& graph, const ArcCosts& costs, const AllPairsOptions& options = {},
                      const Task& task = {});

/// The arcs of a path that is given by its vertices.
std::vector<ArcId> cheapestArcsAlong(const Graph& graph, const ArcCosts& costs,
                                     std::span<const VertexId> path);

} // namespace wayfront
