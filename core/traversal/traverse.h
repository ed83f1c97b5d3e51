#pragma once

#include <wayfront/graph/graph.h>

namespace wayfront {

enum class Traversal {
    /// Breadth-first search: each iteration takes one hop from the last frontier.
    bfs,
    /// Prolubnikov's correct chain search: that hop, then every chain of rising vertex numbers from where it
    /// lands.
    ccs
};

/// How a traversal came to a vertex.
enum class Move : std::uint8_t { start, hop, chain };

/// The events of a traversal. Derive from it and hide those of interest: the calls are resolved when
/// compiled.
struct TraversalObserver {
    void reached(VertexId /*vertex*/, ArcId /*by*/, Move /*move*/) {}
    /// Follows the start vertex, and then each iteration that reached something.
    void frontierComplete() {}
};

/// Follows arcs from `start`, and returns the number of iterations, leaving out the last, empty one.
template <class Observer = TraversalObserver>
std::size_t traverse(const Graph& graph, Traversal traversal, VertexId start, Observer&& observer = {})
{
    IdVector<VertexId, bool> visited(graph.vertexCount());
    std::vector<VertexId> frontier;
    std::vector<VertexId> next;
    const auto reach = [&](Link link, Move move) {
        if (visited[link.neighbour])
            return;
        visited[link.neighbour] = true;
        next.push_back(link.neighbour);
        observer.reached(link.neighbour, link.arc, move);
    };

    reach({start, noArc}, Move::start);
    for (std::size_t iterations = 0;; ++iterations) {
        observer.frontierComplete();
        frontier.swap(next);
        next.clear();
        for (const VertexId vertex : frontier) {
            for (const Link link : graph.outgoing()[vertex])
                reach(link, Move::hop);
        }
        // `next` grows as it is read, which follows each chain to its end.
        for (std::size_t read = 0; traversal == Traversal::ccs && read < next.size(); ++read) {
            const VertexId vertex = next[read];
            for (const Link link : graph.outgoing()[vertex]) {
                if (link.neighbour > vertex)
                    reach(link, Move::chain);
            }
        }
        if (next.empty())
            return iterations;
    }
}

} // namespace wayfront
