#include "breadth_first.h"

#include "core/textbook/parents.h"

namespace wayfront::textbook {

void searchBreadthFirst(const Graph& graph, VertexId source, VertexId target, BreadthFirst& state,
                        const Observer& tell)
{
    using enum Event::Kind;
    state.distance.assign(graph.vertexCount(), unreachable);
    state.parent.assign(graph.vertexCount(), noArc);
    state.distance[source] = 0;
    state.queue = {{source}};
    tell({start, source});
    while (!state.queue.waiting().empty()) {
        const VertexId u = state.queue.all[state.queue.taken++];
        tell({.kind = take, .vertex = u, .value = state.distance[u]});
        if (u == target)
            break;
        for (const auto [v, arc] : graph.outgoing()[u]) {
            const bool isNew = state.distance[v] == unreachable;
            if (isNew) {
                state.distance[v] = state.distance[u] + 1;
                state.parent[v] = arc;
                state.queue.all.push_back(v);
            }
            tell({isNew ? improve : refuse, v, u, arc, state.distance[v]});
        }
    }
    tell({end});
}

void sortTopologically(const Graph& graph, TopologicalSort& state, const Observer& tell)
{
    using enum Event::Kind;
    state = {};
    for (const VertexId v : graph.vertexIds()) {
        state.inDegree.push_back(std::ssize(graph.incoming()[v]));
        if (state.inDegree[v] == 0)
            state.queue.all.push_back(v);
    }
    tell({.kind = start, .value = std::ssize(state.queue.all)});
    while (!state.queue.waiting().empty()) {
        const VertexId u = state.queue.all[state.queue.taken++];
        tell({.kind = take, .vertex = u, .value = std::ssize(state.queue.done())});
        for (const auto [v, arc] : graph.outgoing()[u]) {
            const bool freed = --state.inDegree[v] == 0;
            if (freed)
                state.queue.all.push_back(v);
            tell({freed ? improve : refuse, v, u, arc, state.inDegree[v]});
        }
    }

    // Each vertex that is left has an arc from another that is left, so going back along those must repeat.
    IdVector<VertexId, ArcId> waitsFor(graph.vertexCount(), noArc);
    VertexId stuck = noVertex;
    for (const ArcId id : graph.arcIds()) {
        if (const Arc& arc = graph.arc(id); state.inDegree[arc.tail] > 0 && waitsFor[arc.head] == noArc) {
            waitsFor[arc.head] = id;
            stuck = std::min(stuck, arc.head);
        }
    }
    if (stuck != noVertex)
        state.cycle = cycleBehind(graph, waitsFor, stuck);
    tell({end});
}

} // namespace wayfront::textbook
