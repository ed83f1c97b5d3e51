#pragma once

#include "core/textbook/events.h"

namespace wayfront::textbook {

/// A first-in, first-out queue that remembers all that has passed through it.
struct VertexQueue {
    std::vector<VertexId> all;
    std::size_t taken = 0;

    std::span<const VertexId> waiting() const { return std::span(all).subspan(taken); }
    std::span<const VertexId> done() const { return std::span(all).first(taken); }
};

struct BreadthFirst {
    /// In arcs.
    IdVector<VertexId, Cost> distance;
    IdVector<VertexId, ArcId> parent;
    VertexQueue queue;
};

/// It stops when `target`, which may be `noVertex`, leaves the queue. Events: `take`, `improve` and `refuse`,
/// each with the distance of its vertex.
void searchBreadthFirst(const Graph& graph, VertexId source, VertexId target, BreadthFirst& state,
                        const Observer& tell);

struct TopologicalSort {
    /// The arcs into each vertex from those that are not yet in the order.
    IdVector<VertexId, Cost> inDegree;
    /// Those that are done are the order.
    VertexQueue queue;
    /// Empty if every vertex is in the order.
    std::vector<ArcId> cycle;
};

/// Kahn's algorithm. Events: `take`, and for each arc `improve` if its head joins the queue or else `refuse`,
/// with the in-degree that is left.
void sortTopologically(const Graph& graph, TopologicalSort& state, const Observer& tell);

} // namespace wayfront::textbook
