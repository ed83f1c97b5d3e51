#pragma once

#include "core/graph/graph.h"
#include "core/traversal/numbering.h"

#include <algorithm>

namespace wayfront {

enum class Traversal {
    /// Breadth-first search: each iteration takes one hop from the last frontier.
    bfs,
    /// Prolubnikov's correct chain search: that hop, then every chain of rising vertex numbers from where it
    /// lands.
    ccs,
    /// Depth-first search: each iteration reaches one vertex, trying the lowest number first.
    dfs,
    /// The algebraic forms. Their frontiers are those of BFS and of CCS, since a value may cancel to 0.
    jacobi,
    gaussSeidel,
    unsignedCcs
};

constexpr bool isAlgebraic(Traversal traversal)
{
    return traversal >= Traversal::jacobi;
}

constexpr bool followsChains(Traversal traversal)
{
    return traversal == Traversal::ccs || traversal >= Traversal::gaussSeidel;
}

/// How a traversal came to a vertex.
enum class Move : std::uint8_t { start, hop, chain };

struct TraversalRules {
    Traversal traversal = Traversal::bfs;
    Numbering numbering;
    /// The empty iteration that ends one component then starts the next, from its lowest number, and counts.
    bool allComponents = false;
};

/// The events of a traversal. Derive from it and hide those of interest: the calls are resolved when
/// compiled.
struct TraversalObserver {
    void reached(VertexId /*vertex*/, ArcId /*by*/, Move /*move*/) {}
    /// Follows the start vertex, and then each iteration that reached something.
    void frontierComplete() {}
};

/// Follows arcs from `start`, and returns the number of iterations, leaving out the last, empty one.
template <class Observer = TraversalObserver>
std::size_t traverse(const Graph& graph, const TraversalRules& rules, VertexId start,
                     Observer&& observer = {})
{
    const auto numberOf = [&rules](Link link) { return rules.numbering.numberOf(link.neighbour); };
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

    std::vector<Link> untried;
    const auto goDeeper = [&] {
        const auto links = graph.outgoing()[frontier.front()];
        const auto added = untried.insert(untried.end(), links.begin(), links.end());
        std::ranges::stable_sort(added, untried.end(), std::greater(), numberOf);
        for (; !untried.empty() && next.empty(); untried.pop_back())
            reach(untried.back(), Move::hop);
    };
    const auto goWider = [&] {
        for (const VertexId vertex : frontier) {
            for (const Link link : graph.outgoing()[vertex])
                reach(link, Move::hop);
        }
        // `next` grows as it is read, which follows each chain to its end.
        for (std::size_t read = 0; followsChains(rules.traversal) && read < next.size(); ++read) {
            const VertexId vertex = next[read];
            for (const Link link : graph.outgoing()[vertex]) {
                if (numberOf(link) > rules.numbering.numberOf(vertex))
                    reach(link, Move::chain);
            }
        }
    };

    reach({start, noArc}, Move::start);
    for (std::size_t iterations = 0, lowest = 0;; ++iterations) {
        observer.frontierComplete();
        frontier.swap(next);
        next.clear();
        rules.traversal == Traversal::dfs ? goDeeper() : goWider();
        for (; rules.allComponents && next.empty() && lowest < graph.vertexCount(); ++lowest)
            reach({rules.numbering.vertexAt(lowest), noArc}, Move::start);
        if (next.empty())
            return iterations;
    }
}

} // namespace wayfront
