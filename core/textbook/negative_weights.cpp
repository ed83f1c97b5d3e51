#include "negative_weights.h"

#include "core/graph/components.h"

#include <algorithm>
#include <utility>

namespace wayfront::textbook {
namespace {

/// A distance this low can only come from a negative cycle. It falls no further, so that sums cannot
/// overflow.
constexpr Cost lowestDistance = -2 * maxTotalCost;

/// Returns the number of changes.
Cost tryEveryArc(const Graph& graph, const ArcCosts& costs, std::uint32_t pass, BellmanFord& state,
                 const Observer& tell)
{
    Cost changes = 0;
    for (const ArcId id : graph.arcIds()) {
        const Arc& arc = graph.arc(id);
        Event event{Event::Kind::skip, arc.head, arc.tail, id, unreachable, state.distance[arc.head], pass};
        if (state.distance[arc.tail] != unreachable) {
            event.value = std::max(state.distance[arc.tail] + costs[id], lowestDistance);
            event.kind = event.value < event.before ? Event::Kind::improve : Event::Kind::refuse;
        }
        if (event.kind == Event::Kind::improve) {
            state.distance[arc.head] = event.value;
            state.parent[arc.head] = id;
            state.changedIn[arc.head] = pass;
            ++changes;
        }
        tell(event);
    }
    return changes;
}

/// Returns the number of changes. `negative` is set to a vertex whose own distance fell below 0, if one does.
Cost tryEveryPair(VertexId k, FloydWarshall& state, VertexId& negative, const Observer& tell)
{
    Cost changes = 0;
    for (const VertexId i : state.distance.ids()) {
        if (state.distance[i][k] == unreachable)
            continue;
        for (const VertexId j : state.distance.ids()) {
            if (state.distance[k][j] == unreachable)
                continue;
            const Cost through = state.distance[i][k] + state.distance[k][j];
            if (through >= state.distance[i][j])
                continue;
            const Cost before = std::exchange(state.distance[i][j], through);
            state.firstArc[i][j] = state.firstArc[i][k];
            ++changes;
            tell({Event::Kind::improve, j, i, noArc, through, before, toIndex(k)});
            if (i == j) {
                negative = i;
                return changes;
            }
        }
    }
    return changes;
}

} // namespace

void runBellmanFord(const Graph& graph, const ArcCosts& costs, VertexId source, BellmanFord& state,
                    const Observer& tell)
{
    state = {};
    state.distance.assign(graph.vertexCount(), unreachable);
    state.parent.assign(graph.vertexCount(), noArc);
    state.changedIn.resize(graph.vertexCount());
    state.unbounded.resize(graph.vertexCount());
    state.distance[source] = 0;
    tell({Event::Kind::start, source});
    std::uint32_t pass = 0;
    for (Cost changes = 1; changes > 0 && pass < graph.vertexCount();) {
        tell({.kind = Event::Kind::take, .part = ++pass});
        changes = tryEveryArc(graph, costs, pass, state, tell);
        tell({.kind = Event::Kind::leave, .value = changes, .part = pass});
    }

    std::vector<VertexId> stillFalling;
    for (const VertexId vertex : graph.vertexIds()) {
        if (state.changedIn[vertex] == pass || state.distance[vertex] < -maxTotalCost)
            stillFalling.push_back(vertex);
    }
    for (std::size_t index = 0; index < stillFalling.size() && state.negativeCycle.empty(); ++index)
        state.negativeCycle = cycleBehind(graph, state.parent, stillFalling[index]);
    state.unbounded = reachedFrom(graph.outgoing(), stillFalling);
    tell({.kind = Event::Kind::end, .part = pass});
}

std::vector<ArcId> FloydWarshall::path(const Graph& graph, VertexId from, VertexId to) const
{
    std::vector<ArcId> arcs;
    // Around a negative cycle the first arcs need never arrive.
    while (from != to && firstArc[from][to] != noArc && arcs.size() < distance.size())
        from = graph.arc(arcs.emplace_back(firstArc[from][to])).head;
    return arcs;
}

void runFloydWarshall(const Graph& graph, const ArcCosts& costs, FloydWarshall& state, const Observer& tell)
{
    const std::size_t count = graph.vertexCount();
    state = {};
    state.distance.assign(count, IdVector<VertexId, Cost>(count, unreachable));
    state.firstArc.assign(count, Parents(count, noArc));
    for (const VertexId vertex : graph.vertexIds())
        state.distance[vertex][vertex] = 0;
    VertexId negative = noVertex;
    for (const ArcId id : graph.arcIds()) {
        if (const Arc& arc = graph.arc(id); costs[id] < state.distance[arc.tail][arc.head]) {
            state.distance[arc.tail][arc.head] = costs[id];
            state.firstArc[arc.tail][arc.head] = id;
            negative = arc.tail == arc.head ? arc.tail : negative;
        }
    }
    tell({Event::Kind::start});
    for (std::uint32_t round = 0; round < count && negative == noVertex; ++round) {
        const auto k = toId<VertexId>(round);
        tell({.kind = Event::Kind::take, .vertex = k, .part = round});
        const Cost changes = tryEveryPair(k, state, negative, tell);
        if (negative == noVertex)
            tell({.kind = Event::Kind::leave, .vertex = k, .value = changes, .part = round});
    }
    if (negative != noVertex) {
        // The matrix shows that there is a cycle, but the way that it holds may pass a vertex twice.
        BellmanFord search;
        runBellmanFord(graph, costs, negative, search, [](const Event&) {});
        state.negativeCycle = search.negativeCycle;
    }
    tell({Event::Kind::end, negative});
}

} // namespace wayfront::textbook
