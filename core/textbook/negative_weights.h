#pragma once

#include "core/textbook/events.h"
#include "core/textbook/parents.h"

// The shortest paths that allow negative costs.

namespace wayfront::textbook {

struct BellmanFord {
    IdVector<VertexId, Cost> distance;
    Parents parent;
    /// The pass, from 1, in which each distance last fell.
    IdVector<VertexId, std::uint32_t> changedIn;
    /// One that the source reaches. Empty if there is none.
    std::vector<ArcId> negativeCycle;
    /// The vertices that some negative cycle leads to, which have no shortest path.
    IdVector<VertexId, bool> unbounded;
};

/// Each pass tries every arc, in order. It stops after a pass that changes nothing, or else after as many
/// passes as there are vertices. Events, whose `part` is the pass from 1: `take` and `leave` for a pass, the
/// latter with its number of changes; and for each arc `improve` or `refuse` with its offer and the distance
/// before it, or `skip` if its tail is not reached yet.
void runBellmanFord(const Graph& graph, const ArcCosts& costs, VertexId source, BellmanFord& state,
                    const Observer& tell);

struct FloydWarshall {
    /// From the row to the column, with the first arc of that way.
    IdVector<VertexId, IdVector<VertexId, Cost>> distance;
    IdVector<VertexId, Parents> firstArc;
    /// Empty if there is none. Otherwise the distances are not final.
    std::vector<ArcId> negativeCycle;

    std::vector<ArcId> path(const Graph& graph, VertexId from, VertexId to) const;
};

/// It stops as soon as a vertex is at a negative distance from itself. Events, whose `part` is the index of
/// the vertex k that ways may now pass: `take` and `leave` for a round, the latter with its number of
/// changes; and `improve` for each pair that gains.
void runFloydWarshall(const Graph& graph, const ArcCosts& costs, FloydWarshall& state, const Observer& tell);

} // namespace wayfront::textbook
