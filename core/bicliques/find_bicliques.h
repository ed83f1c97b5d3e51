#pragma once

#include "core/bicliques/enumeration.h"
#include "core/graph/graph.h"

namespace wayfront {

/// A biclique, and what it was grown from: the edge between the least vertices of its sides.
struct BicliqueGrowth {
    Side first;
    Side second;
    /// The neighbours of one end alone, which could join the other end's side.
    std::span<const VertexId> forFirst;
    std::span<const VertexId> forSecond;
};

using BicliqueObserver = std::function<void(const BicliqueGrowth&)>;

/// HFindMIB: the maximal induced bicliques of the undirected simple graph, both sides non-empty, each once.
///
/// The smaller side comes first, or of equals the one with the least vertex, and the stream is in
/// lexicographic order. Throws std::length_error for an edge whose ends have more than 40,000 neighbours that
/// matter. With an observer, the task must have one thread.
Enumerated findBicliques(const Graph& graph, const SideSink& sink, std::size_t limit = defaultResultLimit,
                         const Task& task = {}, const BicliqueObserver& observer = {});

} // namespace wayfront
