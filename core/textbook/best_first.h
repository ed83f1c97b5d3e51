#pragma once

#include "core/textbook/events.h"
#include "core/textbook/parents.h"

#include <array>
#include <set>

namespace wayfront::textbook {

/// The labels of a search that always settles the vertex with the least key, and of equals the first.
struct Labels {
    /// A distance, or for Prim's algorithm the weight of one edge.
    IdVector<VertexId, Cost> value;
    IdVector<VertexId, Cost> key;
    Parents parent;
    IdVector<VertexId, bool> settled;
    std::vector<VertexId> settlingOrder;
    std::set<std::pair<Cost, VertexId>> queue;

    explicit Labels(std::size_t vertexCount = 0);
    void label(VertexId vertex, Cost newValue, Cost newKey, ArcId by);
    VertexId settleNext();
    Cost leastKey() const { return queue.empty() ? unreachable : queue.begin()->first; }
};

/// A consistent lower bound on the cost from a vertex to the target, or `unreachable` if there is no way.
using Potential = std::function<Cost(VertexId)>;

/// Dijkstra's algorithm, or with a potential A*. It stops when `target`, which may be `noVertex`, is settled.
/// Events: `take` with the distance; and for each arc, with its offer and the distance before it, `improve`,
/// `refuse`, or `skip` if the potential shows that it leads nowhere. The `part` of a refusal is 1 if the
/// vertex is settled.
void searchBestFirst(const Graph& graph, const ArcCosts& costs, VertexId source, VertexId target,
                     const Potential& potential, Labels& state, const Observer& tell);

/// The straight line to the target, at the least cost that any arc has for its length. `length` must obey the
/// triangle inequality.
IdVector<VertexId, Cost> straightLineBounds(const Graph& graph, const ArcCosts& costs, VertexId target,
                                            const std::function<double(VertexId, VertexId)>& length);

struct TwoSearches {
    /// From the source, and against the arcs from the target.
    std::array<Labels, 2> sides;
    /// The best way so far passes this vertex.
    VertexId meeting = noVertex;
    Cost best = unreachable;

    std::vector<ArcId> path(const Graph& graph) const;
};

enum class StopRule {
    /// The two least keys add up to the best way, or more.
    sumOfKeys,
    /// Each of them alone is that much. A hierarchy needs this, as each side sees only part of the graph.
    eachKey
};

/// The sides take turns, and are the `part` of their events. Those are as for `searchBestFirst`, and `find`
/// when the two meet in a better way.
void searchBothWays(const Adjacency& forward, const Adjacency& backward, const ArcCosts& costs,
                    VertexId source, VertexId target, StopRule rule, TwoSearches& state,
                    const Observer& tell);

} // namespace wayfront::textbook
