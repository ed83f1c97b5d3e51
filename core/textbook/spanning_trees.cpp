#include "spanning_trees.h"

#include <algorithm>

namespace wayfront::textbook {

void growPrimTree(const Graph& graph, const ArcCosts& costs, VertexId source, bool everyVertex, Labels& state,
                  const Observer& tell)
{
    using enum Event::Kind;
    state = Labels(graph.vertexCount());
    const auto growFrom = [&](VertexId root) {
        state.label(root, 0, 0, noArc);
        tell({start, root});
        while (!state.queue.empty()) {
            const VertexId u = state.settleNext();
            const ArcId by = state.parent[u];
            tell({take, u, by == noArc ? noVertex : graph.arc(by).tail, by, state.value[u]});
            for (const auto [v, arc] : graph.outgoing()[u]) {
                const Cost before = state.value[v];
                const Event::Kind kind = state.settled[v] ? skip : costs[arc] < before ? improve : refuse;
                if (kind == improve)
                    state.label(v, costs[arc], costs[arc], arc);
                tell({kind, v, u, arc, costs[arc], before});
            }
        }
    };
    growFrom(source);
    for (const VertexId root : IdRange<VertexId>(everyVertex ? graph.vertexCount() : 0)) {
        if (!state.settled[root])
            growFrom(root);
    }
    tell({end});
}

VertexId Kruskal::rootOf(VertexId vertex) const
{
    while (parent[vertex] != vertex)
        vertex = parent[vertex];
    return vertex;
}

void growKruskalForest(const Graph& graph, const ArcCosts& costs, Kruskal& state, const Observer& tell)
{
    state = {};
    for (const ArcId id : graph.arcIds()) {
        if (const Arc& arc = graph.arc(id); arc.tail < arc.head || (arc.tail == arc.head && !arc.reversed))
            state.edges.push_back(id);
    }
    std::ranges::stable_sort(state.edges, {}, [&costs](ArcId id) { return costs[id]; });
    for (const VertexId vertex : graph.vertexIds())
        state.parent.push_back(vertex);
    state.size.assign(graph.vertexCount(), 1);
    tell({Event::Kind::start});
    for (const ArcId id : state.edges) {
        const Arc& arc = graph.arc(id);
        VertexId upper = state.rootOf(arc.tail);
        VertexId lower = state.rootOf(arc.head);
        ++state.tried;
        if (upper != lower) {
            if (std::pair(state.size[upper], lower) < std::pair(state.size[lower], upper))
                std::swap(upper, lower);
            state.parent[lower] = upper;
            state.size[upper] += state.size[lower];
            state.tree.push_back(id);
        }
        tell(
            {upper != lower ? Event::Kind::improve : Event::Kind::refuse, arc.head, arc.tail, id, costs[id]});
    }
    tell({Event::Kind::end});
}

} // namespace wayfront::textbook
