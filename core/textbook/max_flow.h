#pragma once

#include "core/textbook/events.h"

namespace wayfront::textbook {

/// An arc of the residual graph: it adds to an arc's flow, or it runs `back` and takes some away.
struct ResidualArc {
    ArcId arc = noArc;
    bool back = false;
};

struct MaxFlow {
    ArcCosts flow;
    Cost value = 0;
    /// Every augmenting path so far.
    std::vector<std::vector<ResidualArc>> paths;
    /// Both are empty until no path is left: what the sources still reach, and the arcs that leave it.
    IdVector<VertexId, bool> sourceSide;
    std::vector<ArcId> cut;
};

/// Edmonds and Karp's algorithm, which always takes a path with the fewest arcs. No vertex may be both a
/// source and a sink. Events, whose `part` is the index of the path: `find` for a path, with the least room
/// on it and the first arc that has no more; `improve` with the value after and before; and `leave` when no
/// path is left.
void findMaxFlow(const Graph& graph, const ArcCosts& capacities, std::span<const VertexId> sources,
                 std::span<const VertexId> sinks, MaxFlow& state, const Observer& tell);

} // namespace wayfront::textbook
