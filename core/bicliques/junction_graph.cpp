#include "junction_graph.h"

#include "core/graph/simple_graph.h"

#include <ranges>
#include <utility>

namespace wayfront {
namespace {

using JunctionEdges = std::vector<JunctionGraph::Edge>;

/// In metres: the longest road across a dual carriageway, and the widest that a merged junction may be.
constexpr double longestCrossing = 35;
constexpr double widestJunction = 70;
constexpr double widestRoundabout = 160;

Graph graphOfEdges(std::size_t vertexCount, const JunctionEdges& edges)
{
    std::vector<Arc> arcs;
    arcs.reserve(edges.size());
    for (const JunctionGraph::Edge& edge : edges)
        arcs.push_back({edge.from, edge.to, toId<RoadId>(arcs.size())});
    return {vertexCount, arcs};
}

void appendWay(std::vector<Carriageway>& way, const JunctionGraph::Edge& edge, VertexId from)
{
    if (edge.from == from) {
        way.insert(way.end(), edge.way.begin(), edge.way.end());
        return;
    }
    for (const Carriageway step : std::views::reverse(edge.way))
        way.push_back({step.road, !step.reversed});
}

void appendRoads(std::vector<RoadId>& roads, const JunctionGraph::Edge& edge)
{
    for (const Carriageway step : edge.way)
        roads.push_back(step.road);
    roads.insert(roads.end(), edge.parallel.begin(), edge.parallel.end());
}

/// Joins edges end to end through every vertex that has just two neighbours. Loops are dropped.
JunctionEdges passOverBends(std::size_t vertexCount, const JunctionEdges& edges)
{
    const Graph graph = graphOfEdges(vertexCount, edges);
    const Neighbours neighbours = neighboursOf(graph);
    JunctionEdges joined;
    for (const VertexId start : graph.vertexIds()) {
        if (neighbours[start].size() == 2)
            continue;
        for (const VertexId first : neighbours[start]) {
            JunctionGraph::Edge chain{start, start};
            for (VertexId next = first; next != noVertex;) {
                const std::vector<RoadId> between = roadsBetween(graph, chain.to, next);
                const JunctionGraph::Edge& taken = edges[toIndex(between.front())];
                appendWay(chain.way, taken, chain.to);
                chain.parallel.insert(chain.parallel.end(), taken.parallel.begin(), taken.parallel.end());
                for (const RoadId other : std::span(between).subspan(1))
                    appendRoads(chain.parallel, edges[toIndex(other)]);
                const VertexId last = std::exchange(chain.to, next);
                const std::vector<VertexId>& onward = neighbours[next];
                next = onward.size() == 2 ? onward[onward[0] == last ? 1 : 0] : noVertex;
            }
            // Each is found from both of its ends.
            if (chain.from < chain.to)
                joined.push_back(std::move(chain));
        }
    }
    return joined;
}

/// For each vertex, the one nearest to the middle of the junction that it is a part of.
IdVector<VertexId, VertexId> mergedJunctions(const Network& network, const JunctionEdges& edges)
{
    IdVector<VertexId, bool> divided(network.vertexCount());
    for (const Road& road : network.roads) {
        if (road.oneWay)
            divided[road.from] = divided[road.to] = true;
    }
    const auto metresAcross = [](const Box& box) { return norm(LocalPlane(box.low)(box.high)); };
    std::vector<std::pair<double, std::size_t>> crossings;
    const auto onRoundabout = [&](std::size_t edge) {
        return network.roads[edges[edge].way.front().road].roundabout;
    };
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const double metres = metresAcross(
            Box::around(std::array{network.positions[edges[edge].from], network.positions[edges[edge].to]}));
        if (onRoundabout(edge) ||
            (metres <= longestCrossing && divided[edges[edge].from] && divided[edges[edge].to]))
            crossings.emplace_back(onRoundabout(edge) ? 0 : metres, edge);
    }
    std::ranges::sort(crossings);

    IdVector<VertexId, VertexId> groups;
    IdVector<VertexId, Box> bounds;
    for (const VertexId vertex : divided.ids()) {
        groups.push_back(vertex);
        bounds.push_back({network.positions[vertex], network.positions[vertex]});
    }
    const auto rootOf = [&groups](VertexId vertex) {
        while (groups[vertex] != vertex)
            vertex = groups[vertex] = groups[groups[vertex]];
        return vertex;
    };
    for (const auto& [metres, edge] : crossings) {
        const VertexId one = rootOf(edges[edge].from);
        const VertexId other = rootOf(edges[edge].to);
        Box both = bounds[one];
        both.include(bounds[other]);
        if (metresAcross(both) <= (onRoundabout(edge) ? widestRoundabout : widestJunction)) {
            groups[other] = one;
            bounds[one] = both;
        }
    }
    IdVector<VertexId, VertexId> middles = groups;
    for (const VertexId vertex : groups.ids()) {
        const VertexId root = rootOf(vertex);
        const auto away = [&](VertexId member) {
            return norm(network.positions[member] - bounds[root].centre());
        };
        if (away(vertex) < away(middles[root]))
            middles[root] = vertex;
    }
    IdVector<VertexId, VertexId> merged;
    for (const VertexId vertex : groups.ids())
        merged.push_back(middles[rootOf(vertex)]);
    return merged;
}

} // namespace

JunctionGraph::JunctionGraph(const Network& network, const Graph& graph, Simplification simplification)
{
    if (simplification == Simplification::none) {
        graph_ = graph;
        return;
    }
    for (const RoadId road : network.roads.ids())
        edges_.push_back({network.roads[road].from, network.roads[road].to, {{road}}});
    edges_ = passOverBends(network.vertexCount(), edges_);
    if (simplification == Simplification::carriageways && network.geographic) {
        const IdVector<VertexId, VertexId> merged = mergedJunctions(network, edges_);
        for (Edge& edge : edges_) {
            edge.from = merged[edge.from];
            edge.to = merged[edge.to];
        }
        edges_ = passOverBends(network.vertexCount(), edges_);
    }
    graph_ = graphOfEdges(network.vertexCount(), edges_);
}

std::vector<RoadId> JunctionGraph::roadsOf(Side first, Side second) const
{
    std::vector<RoadId> roads;
    for (const std::uint32_t a : first) {
        for (const std::uint32_t b : second) {
            for (const RoadId edge : roadsBetween(graph_, toId<VertexId>(a), toId<VertexId>(b))) {
                if (edges_.empty())
                    roads.push_back(edge);
                else
                    appendRoads(roads, edges_[toIndex(edge)]);
            }
        }
    }
    return roads;
}

std::vector<Carriageway> JunctionGraph::wayBetween(VertexId from, VertexId to) const
{
    std::vector<Carriageway> way;
    if (!edges_.empty()) {
        appendWay(way, edges_[toIndex(roadsBetween(graph_, from, to).front())], from);
        return way;
    }
    for (const Adjacency* links : {&graph_.outgoing(), &graph_.incoming()}) {
        for (const Link link : (*links)[from]) {
            if (const Arc& arc = graph_.arc(link.arc); link.neighbour == to)
                return {{arc.road, arc.reversed == (arc.tail == from)}};
        }
    }
    return way;
}

} // namespace wayfront
