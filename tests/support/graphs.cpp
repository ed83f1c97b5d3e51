#include "graphs.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace wayfront::test {

Network networkOf(std::size_t vertices, const std::vector<Edge>& edges, bool directed)
{
    Network network;
    network.costAttribute = "weight";
    network.attributes = {{.name = "weight"}, {.name = "resource"}};
    for (std::size_t number = 1; number <= vertices; ++number)
        network.labels.push_back(std::to_string(number));
    for (const Edge& edge : edges) {
        network.roads.push_back({vertex(edge.from), vertex(edge.to), directed});
        network.roadLabels.push_back(std::to_string(network.roads.size()));
        network.attributes[0].forward.push_back(edge.weight);
        network.attributes[1].forward.push_back(edge.resource);
    }
    return network;
}

namespace {

double wholeBetween(Random& random, int least, int most)
{
    return least + static_cast<double>(random.below(static_cast<std::size_t>(most - least) + 1));
}

} // namespace

Network randomNetwork(Random& random, std::size_t vertices, std::size_t edges, bool directed, int least,
                      int most)
{
    std::vector<Edge> list(edges);
    for (Edge& edge : list)
        edge = {1 + random.below(vertices), 1 + random.below(vertices), wholeBetween(random, least, most),
                wholeBetween(random, least, most)};
    return networkOf(vertices, list, directed);
}

Network gridNetwork(Random& random, std::size_t columns, std::size_t rows, int most)
{
    std::vector<Edge> list;
    for (std::size_t number = 1; number <= columns * rows; ++number) {
        if (number % columns != 0)
            list.push_back(
                {number, number + 1, wholeBetween(random, 10, most), wholeBetween(random, 10, most)});
        if (number + columns <= columns * rows)
            list.push_back(
                {number, number + columns, wholeBetween(random, 10, most), wholeBetween(random, 10, most)});
    }
    return networkOf(columns * rows, list, false);
}

IdVector<VertexId, Cost> boostDistances(const Graph& graph, const ArcCosts& costs, VertexId source)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Cost>>
        peer(graph.vertexCount());
    for (const ArcId arc : graph.arcIds())
        boost::add_edge(toIndex(graph.arc(arc).tail), toIndex(graph.arc(arc).head), costs[arc], peer);
    IdVector<VertexId, Cost> distances(graph.vertexCount());
    boost::dijkstra_shortest_paths(peer, toIndex(source), boost::distance_map(distances.data()));
    return distances;
}

bool isWalk(const Graph& graph, std::span<const ArcId> arcs, VertexId source, VertexId target)
{
    for (const ArcId arc : arcs) {
        if (std::exchange(source, graph.arc(arc).head) != graph.arc(arc).tail)
            return false;
    }
    return source == target;
}

} // namespace wayfront::test
