#include "dead_ends.h"

#include <algorithm>

namespace wayfront {

DeadEnds::DeadEnds(const Graph& graph) : treeOf_(graph.vertexCount(), noVertex)
{
    // Of a vertex's neighbours, it is enough to keep how many remain and the XOR of their ids: that is the
    // last one.
    IdVector<VertexId, std::uint32_t> degree(graph.vertexCount());
    IdVector<VertexId, std::uint32_t> neighbours(graph.vertexCount());
    IdVector<VertexId, VertexId> lastSeenFrom(graph.vertexCount(), noVertex);
    for (const VertexId vertex : graph.vertexIds()) {
        lastSeenFrom[vertex] = vertex;
        for (const Adjacency* adjacency : {&graph.outgoing(), &graph.incoming()}) {
            for (const Link link : (*adjacency)[vertex]) {
                if (lastSeenFrom[link.neighbour] == vertex)
                    continue;
                lastSeenFrom[link.neighbour] = vertex;
                ++degree[vertex];
                neighbours[vertex] ^= toIndex(link.neighbour);
            }
        }
    }

    std::vector<VertexId> peeled;
    for (VertexId leaf : graph.vertexIds()) {
        while (degree[leaf] == 1) {
            const auto parent = toId<VertexId>(neighbours[leaf]);
            peeled.push_back(leaf);
            degree[leaf] = 0;
            --degree[parent];
            neighbours[parent] ^= toIndex(leaf);
            leaf = parent;
        }
    }
    std::ranges::reverse(peeled);
    for (const VertexId vertex : peeled) {
        const VertexId above = treeOf_[toId<VertexId>(neighbours[vertex])];
        treeOf_[vertex] = above == noVertex ? vertex : above;
    }
}

} // namespace wayfront
