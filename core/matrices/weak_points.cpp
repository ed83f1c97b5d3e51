#include "weak_points.h"

#include "core/graph/components.h"
#include "core/graph/network.h"
#include "core/graph/simple_graph.h"

namespace wayfront {
namespace {

std::optional<RoadId> soleRoadBetween(const Network& network, const Graph& graph, VertexId a, VertexId b)
{
    const std::vector<RoadId> roads = roadsBetween(graph, a, b);
    const Road& first = network.roads[roads.front()];
    const Road& last = network.roads[roads.back()];
    const bool opposed =
        roads.size() == 2 && !network.geographic && first.oneWay && last.oneWay && first.from == last.to;
    return roads.size() == 1 || opposed ? std::optional(roads.front()) : std::nullopt;
}

} // namespace

// Hopcroft and Tarjan's low points, without recursion.
WeakPoints findWeakPoints(const Network& network, const Graph& graph)
{
    struct State {
        std::size_t found = 0;
        std::size_t low = 0;
        std::size_t tried = 0;
        std::size_t beneath = 1;
        /// The pieces that would come loose without it.
        std::size_t loose = 0;
        std::size_t largestLoose = 0;
    };
    const Neighbours neighbours = neighboursOf(graph);
    const Components components = weakComponents(graph);
    IdVector<VertexId, State> states(graph.vertexCount());
    WeakPoints points;
    std::size_t clock = 0;
    std::vector<VertexId> stack;
    const auto enter = [&](VertexId vertex) {
        states[vertex].found = states[vertex].low = ++clock;
        stack.push_back(vertex);
    };

    for (const VertexId root : graph.vertexIds()) {
        const std::size_t whole = components.sizes[components.of[root]];
        if (states[root].found == 0)
            enter(root);
        while (!stack.empty()) {
            const VertexId vertex = stack.back();
            const VertexId parent = stack.size() > 1 ? stack[stack.size() - 2] : noVertex;
            State& state = states[vertex];
            if (state.tried < neighbours[vertex].size()) {
                const VertexId next = neighbours[vertex][state.tried++];
                if (states[next].found == 0)
                    enter(next);
                else if (next != parent)
                    state.low = std::min(state.low, states[next].found);
                continue;
            }
            stack.pop_back();
            if (const std::size_t cutOff = whole - 1 - std::max(state.largestLoose, whole - 1 - state.loose);
                cutOff > 0)
                points.articulations.push_back({vertex, cutOff});
            if (parent == noVertex)
                continue;
            State& above = states[parent];
            above.low = std::min(above.low, state.low);
            above.beneath += state.beneath;
            if (state.low >= above.found) {
                above.loose += state.beneath;
                above.largestLoose = std::max(above.largestLoose, state.beneath);
            }
            if (const auto road =
                    state.low > above.found ? soleRoadBetween(network, graph, parent, vertex) : std::nullopt)
                points.bridges.push_back({*road, std::min(state.beneath, whole - state.beneath)});
        }
    }
    std::ranges::stable_sort(points.bridges, std::greater(), &WeakPoints::Bridge::cutOff);
    std::ranges::stable_sort(points.articulations, std::greater(), &WeakPoints::Articulation::cutOff);
    return points;
}

} // namespace wayfront
