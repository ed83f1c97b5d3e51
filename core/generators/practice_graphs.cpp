#include "practice_graphs.h"

#include "core/graph/components.h"
#include "core/graph/metric.h"
#include "core/textbook/max_flow.h"

#include <numeric>

namespace wayfront {
namespace {

/// Columns of two, or of three in a larger graph, between a single vertex at each end.
std::vector<std::vector<VertexId>> placeInColumns(Network& graph, std::size_t vertices, Random& random)
{
    std::vector<VertexId> inner;
    for (std::size_t index = 1; index + 1 < vertices; ++index)
        inner.push_back(toId<VertexId>(index));
    random.shuffle(inner);
    const std::size_t count = (inner.size() + (vertices > 8 ? 2 : 1)) / (vertices > 8 ? 3 : 2);
    std::vector<std::vector<VertexId>> columns(count);
    for (std::size_t index = 0; index < inner.size(); ++index)
        columns[index % count].push_back(inner[index]);
    columns.insert(columns.begin(), {VertexId{}});
    columns.push_back({toId<VertexId>(vertices - 1)});

    graph.positions.resize(vertices);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        double height = static_cast<double>(columns[column].size() - 1) / 2;
        for (const VertexId vertex : columns[column])
            graph.positions[vertex] = {1.1 * static_cast<double>(column), height--};
    }
    return columns;
}

/// Triangles between each column and the next, so that no two edges cross. Each runs down or to the right.
void triangulate(Network& graph, const std::vector<std::vector<VertexId>>& columns, Random& random)
{
    for (std::size_t column = 0; column + 1 < columns.size(); ++column) {
        const std::vector<VertexId>& left = columns[column];
        const std::vector<VertexId>& right = columns[column + 1];
        for (std::size_t row = 1; row < right.size(); ++row)
            graph.roads.push_back({right[row - 1], right[row]});
        for (std::size_t a = 0, b = 0;;) {
            graph.roads.push_back({left[a], right[b]});
            if (a + 1 == left.size() && b + 1 == right.size())
                break;
            const bool leftGoesOn =
                b + 1 == right.size() || (a + 1 < left.size() && (a == b ? random.below(2) == 0 : a < b));
            ++(leftGoesOn ? a : b);
        }
    }
}

void orient(Network& graph, Practice kind, Random& random)
{
    std::vector<std::size_t> ranks(graph.vertexCount());
    std::iota(ranks.begin(), ranks.end(), 0);
    random.shuffle(ranks);
    for (Road& road : graph.roads) {
        const bool upright = graph.positions[road.from].x == graph.positions[road.to].x;
        const bool turned = kind == Practice::acyclicArcs
                                ? ranks[toIndex(road.from)] > ranks[toIndex(road.to)]
                            : upright ? random.below(2) == 0
                                      : random.below(kind == Practice::arcs ? 3 : 7) == 0;
        road.oneWay = true;
        if (turned)
            std::swap(road.from, road.to);
    }
}

void weigh(Network& graph, Practice kind, Random& random)
{
    const auto upTo = [&random](std::size_t most) { return static_cast<double>(1 + random.below(most)); };
    // Adding a difference of heights changes the weight of no cycle.
    IdVector<VertexId, double> heights;
    while (heights.size() < graph.vertexCount())
        heights.push_back(kind == Practice::negativeArcs ? upTo(7) : 0);
    const bool weighted = kind != Practice::edges && kind != Practice::arcs && kind != Practice::acyclicArcs;
    Attribute cost{std::string(kind == Practice::resources ? "cost" : weightAttribute)};
    Attribute fuel{"fuel"};
    for (const Road& road : graph.roads) {
        // No edge is cheap for its length, so the straight line tells A* something.
        const double least = kind == Practice::weightedEdges
                                 ? std::floor(2 * norm(graph.positions[road.to] - graph.positions[road.from]))
                                 : 0;
        cost.forward.push_back(weighted ? least + upTo(least > 0 || kind == Practice::negativeArcs ? 7 : 9) +
                                              heights[road.from] - heights[road.to]
                                        : 1);
        fuel.forward.push_back(upTo(5));
    }
    graph.costAttribute = graph.attributes.emplace_back(cost).name;
    if (kind == Practice::resources)
        graph.attributes.push_back(fuel);
}

/// So that every student has about as much to do, and none a cut of one arc.
bool hasFairFlow(const Network& network)
{
    const Graph graph = textbook::inVertexOrder(network, OneWays::obey);
    textbook::MaxFlow flow;
    findMaxFlow(graph, metricOf(network, graph, network.costAttribute).costs, std::array{VertexId{}},
                std::array{toId<VertexId>(graph.vertexCount() - 1)}, flow, [](const textbook::Event&) {});
    const std::size_t least = graph.vertexCount() < 6 ? 2 : 3;
    return flow.cut.size() > 1 && flow.paths.size() >= least && flow.paths.size() <= least + 1;
}

bool suits(const Network& graph, Practice kind)
{
    const auto reached = reachedFrom(
        Graph(graph, kind == Practice::acyclicArcs ? OneWays::ignore : OneWays::obey).outgoing(), VertexId{});
    return std::ranges::count(reached, false) == 0 &&
           (kind != Practice::negativeArcs || std::ranges::min(graph.attributes.front().forward) < 0) &&
           (kind != Practice::capacities || hasFairFlow(graph));
}

} // namespace

Network practiceGraph(Practice kind, std::size_t vertices, Random& random)
{
    vertices = std::clamp(vertices, fewestPracticeVertices, mostPracticeVertices);
    for (;;) {
        Network graph;
        for (std::size_t index = 0; index < vertices; ++index)
            graph.labels.emplace_back(1, static_cast<char>('A' + index));
        triangulate(graph, placeInColumns(graph, vertices, random), random);
        random.shuffle(graph.roads);
        graph.roads.resize(graph.roads.size() - random.below(kind == Practice::edges ? vertices / 2 + 1 : 3));
        for (const RoadId road : graph.roads.ids())
            graph.roadLabels.push_back(std::to_string(toIndex(road) + 1));
        if (kind != Practice::edges && kind != Practice::weightedEdges)
            orient(graph, kind, random);
        weigh(graph, kind, random);
        if (suits(graph, kind))
            return graph;
    }
}

} // namespace wayfront
