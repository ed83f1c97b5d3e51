#include "parents.h"

#include <algorithm>

namespace wayfront::textbook {

std::vector<ArcId> pathByParents(const Graph& graph, const Parents& parents, VertexId vertex, bool backward)
{
    std::vector<ArcId> arcs;
    while (parents[vertex] != noArc) {
        const Arc& arc = graph.arc(arcs.emplace_back(parents[vertex]));
        vertex = backward ? arc.head : arc.tail;
    }
    if (!backward)
        std::ranges::reverse(arcs);
    return arcs;
}

std::vector<ArcId> cycleBehind(const Graph& graph, const Parents& parents, VertexId vertex)
{
    for (std::size_t steps = 0; steps < graph.vertexCount(); ++steps) {
        if (parents[vertex] == noArc)
            return {};
        vertex = graph.arc(parents[vertex]).tail;
    }
    std::vector<ArcId> cycle{parents[vertex]};
    while (graph.arc(cycle.back()).tail != vertex)
        cycle.push_back(parents[graph.arc(cycle.back()).tail]);
    std::ranges::reverse(cycle);
    std::ranges::rotate(cycle, std::ranges::min_element(cycle));
    return cycle;
}

} // namespace wayfront::textbook
