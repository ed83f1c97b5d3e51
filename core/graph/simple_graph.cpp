#include "simple_graph.h"

#include <algorithm>

namespace wayfront {

Neighbours neighboursOf(const Graph& graph)
{
    Neighbours neighbours(graph.vertexCount());
    for (const VertexId vertex : graph.vertexIds()) {
        std::vector<VertexId>& list = neighbours[vertex];
        list.reserve(graph.outgoing()[vertex].size() + graph.incoming()[vertex].size());
        for (const Adjacency* adjacency : {&graph.outgoing(), &graph.incoming()}) {
            for (const Link link : (*adjacency)[vertex]) {
                if (link.neighbour != vertex)
                    list.push_back(link.neighbour);
            }
        }
        std::ranges::sort(list);
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    return neighbours;
}

std::vector<RoadId> roadsBetween(const Graph& graph, VertexId a, VertexId b)
{
    if (graph.outgoing()[a].size() > graph.outgoing()[b].size())
        std::swap(a, b);
    std::vector<RoadId> roads;
    for (const Adjacency* adjacency : {&graph.outgoing(), &graph.incoming()}) {
        for (const Link link : (*adjacency)[a]) {
            if (link.neighbour == b && std::ranges::count(roads, graph.arc(link.arc).road) == 0)
                roads.push_back(graph.arc(link.arc).road);
        }
    }
    return roads;
}

} // namespace wayfront
