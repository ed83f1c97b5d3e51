#include "arrangements.h"

#include "core/traversal/recording.h"

#include <ranges>

namespace wayfront {
namespace {

/// The reverse of the order in which a depth-first search along the one-way roads finishes.
std::vector<VertexId> orderAlongArcs(const Network& network)
{
    IdVector<VertexId, std::vector<VertexId>> unexplored(network.vertexCount());
    for (const Road& road : network.roads | std::views::reverse) {
        if (road.oneWay)
            unexplored[road.from].push_back(road.to);
    }
    IdVector<VertexId, bool> seen(network.vertexCount());
    std::vector<VertexId> order;
    std::vector<VertexId> path;
    const auto enter = [&](VertexId vertex) {
        if (!seen[vertex])
            path.push_back(vertex);
        seen[vertex] = true;
    };
    for (const VertexId root : seen.ids()) {
        for (enter(root); !path.empty();) {
            std::vector<VertexId>& heads = unexplored[path.back()];
            if (heads.empty()) {
                order.push_back(path.back());
                path.pop_back();
            } else {
                enter(heads.back());
                heads.pop_back();
            }
        }
    }
    std::ranges::reverse(order);
    return order;
}

} // namespace

IdVector<VertexId, Point> inCircle(const Network& network)
{
    IdVector<VertexId, Point> places(network.vertexCount());
    const double between = 2 * std::numbers::pi / static_cast<double>(places.size());
    for (const VertexId vertex : places.ids())
        places[vertex] = Point{std::sin(between * toIndex(vertex)), std::cos(between * toIndex(vertex))} *
                         std::max(0.7, 1 / between);
    return places;
}

IdVector<VertexId, std::size_t> ranksOf(const Network& network)
{
    const Graph graph(network, OneWays::ignore);
    IdVector<VertexId, std::size_t> ranks(network.vertexCount());
    if (!network.directed()) {
        const TraversalRecording search(graph, {.allComponents = true}, VertexId{});
        for (std::size_t layer = 0; layer <= search.iterations(); ++layer) {
            for (const Visit& visit : search.frontier(layer))
                ranks[visit.vertex] = layer;
        }
        return ranks;
    }
    IdVector<VertexId, bool> ranked(network.vertexCount());
    for (const VertexId vertex : orderAlongArcs(network)) {
        for (const Link link : graph.outgoing()[vertex]) {
            if (ranked[link.neighbour])
                ranks[vertex] = std::max(ranks[vertex], ranks[link.neighbour] + 1);
        }
        ranked[vertex] = true;
    }
    return ranks;
}

IdVector<VertexId, Point> inColumns(const IdVector<VertexId, std::size_t>& ranks)
{
    std::vector<double> sizes(std::ranges::max(ranks) + 1);
    for (const std::size_t rank : ranks)
        ++sizes[rank];
    const double between = std::max(1.2, std::ranges::max(sizes) / static_cast<double>(sizes.size()));
    std::vector<double> placed(sizes.size());
    IdVector<VertexId, Point> places;
    for (const std::size_t rank : ranks)
        places.push_back({between * static_cast<double>(rank), (sizes[rank] - 1) / 2 - placed[rank]++});
    return places;
}

} // namespace wayfront
