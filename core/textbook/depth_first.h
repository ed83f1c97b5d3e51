#pragma once

#include "core/textbook/events.h"
#include "core/textbook/parents.h"

namespace wayfront::textbook {

enum class EdgeClass : std::uint8_t { none, tree, back, forward, cross };

struct DepthFirst {
    /// On one clock, from 1. They are 0 until then.
    IdVector<VertexId, Cost> discovered;
    IdVector<VertexId, Cost> finished;
    Parents parent;
    /// A two-way edge keeps the class that it got from the end where it was first met.
    IdVector<RoadId, EdgeClass> classes;
    std::vector<VertexId> stack;
    std::vector<VertexId> finishingOrder;
};

/// With `everyVertex` it then starts again from the first vertex that is left, until none is. Events: `start`
/// for each root and `improve` for a tree edge, with the time of discovery; `refuse` for an edge of another
/// class, which is its `part`; `skip` for a two-way edge that has its class already; and `leave`, with the
/// finishing time and the parent as `from`.
void searchDepthFirst(const Graph& graph, VertexId source, bool everyVertex, DepthFirst& state,
                      const Observer& tell);

/// Strong components, in the order that they are found.
struct FoundComponents {
    /// From 1, and 0 until it is known.
    IdVector<VertexId, std::uint32_t> of;
    std::vector<std::vector<VertexId>> members;
};

struct Tarjan {
    /// Both from 1, and 0 until the vertex is visited.
    IdVector<VertexId, Cost> index;
    IdVector<VertexId, Cost> low;
    Parents parent;
    /// The calls that have not yet returned.
    std::vector<VertexId> path;
    /// The vertices that are visited, but in no component yet.
    std::vector<VertexId> stack;
    FoundComponents components;
};

/// Events: `start` and `improve` for a visit, with its index; `refuse` for an arc to a vertex on the stack
/// and `leave` for a return, both with the low value of `from` after and before; `skip` for an arc into a
/// finished component; and `find` for a component, which is its `part`.
void findTarjanComponents(const Graph& graph, Tarjan& state, const Observer& tell);

struct Kosaraju {
    DepthFirst first;
    /// Of the second search, which runs against the arcs.
    Parents parent;
    std::vector<VertexId> path;
    FoundComponents components;
};

/// The events of `searchDepthFirst` have the `part` 0. Those of the second search have their component's
/// number: `take` for a root, `improve` and `skip` for an arc, and `find`.
void findKosarajuComponents(const Graph& graph, Kosaraju& state, const Observer& tell);

} // namespace wayfront::textbook
