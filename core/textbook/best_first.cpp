#include "best_first.h"

#include <cmath>
#include <utility>

namespace wayfront::textbook {
namespace {

/// Returns whether the vertex has a better label now.
bool relax(Labels& labels, VertexId u, Link link, Cost weight, Cost rest, std::uint32_t side,
           const Observer& tell)
{
    const VertexId v = link.neighbour;
    Event event{Event::Kind::refuse, v, u, link.arc, labels.value[u] + weight, labels.value[v], side};
    if (event.value < event.before)
        event.kind = rest == unreachable ? Event::Kind::skip : Event::Kind::improve;
    if (event.kind == Event::Kind::improve)
        labels.label(v, event.value, event.value + rest, link.arc);
    tell(event);
    return event.kind == Event::Kind::improve;
}

} // namespace

Labels::Labels(std::size_t vertexCount)
    : value(vertexCount, unreachable), key(vertexCount, unreachable), parent(vertexCount, noArc),
      settled(vertexCount)
{
}

void Labels::label(VertexId vertex, Cost newValue, Cost newKey, ArcId by)
{
    queue.erase({key[vertex], vertex});
    value[vertex] = newValue;
    key[vertex] = newKey;
    parent[vertex] = by;
    queue.emplace(newKey, vertex);
}

VertexId Labels::settleNext()
{
    const VertexId vertex = queue.extract(queue.begin()).value().second;
    settled[vertex] = true;
    return settlingOrder.emplace_back(vertex);
}

void searchBestFirst(const Graph& graph, const ArcCosts& costs, VertexId source, VertexId target,
                     const Potential& potential, Labels& state, const Observer& tell)
{
    const auto restFrom = [&potential](VertexId vertex) { return potential ? potential(vertex) : 0; };
    const Observer tellIfSettled = [&](Event event) {
        event.part = state.settled[event.vertex];
        tell(event);
    };
    state = Labels(graph.vertexCount());
    if (restFrom(source) != unreachable)
        state.label(source, 0, restFrom(source), noArc);
    tell({Event::Kind::start, source});
    while (!state.queue.empty()) {
        const VertexId u = state.settleNext();
        tell({.kind = Event::Kind::take, .vertex = u, .value = state.value[u]});
        if (u == target)
            break;
        for (const Link link : graph.outgoing()[u])
            relax(state, u, link, costs[link.arc], restFrom(link.neighbour), 0, tellIfSettled);
    }
    tell({Event::Kind::end});
}

IdVector<VertexId, Cost> straightLineBounds(const Graph& graph, const ArcCosts& costs, VertexId target,
                                            const std::function<double(VertexId, VertexId)>& length)
{
    double least = std::numeric_limits<double>::infinity();
    for (const ArcId id : graph.arcIds()) {
        if (const double straight = length(graph.arc(id).tail, graph.arc(id).head); straight > 0)
            least = std::min(least, static_cast<double>(costs[id]) / straight);
    }
    // Rounding must neither lift a bound above the truth, nor turn a bound of exactly 3 into 2.
    const double rate = std::isinf(least) ? 0 : least * (1 - 1e-12);
    IdVector<VertexId, Cost> bounds;
    for (const VertexId vertex : graph.vertexIds())
        bounds.push_back(static_cast<Cost>(
            std::min(rate * length(vertex, target) + 1e-6, static_cast<double>(maxTotalCost))));
    return bounds;
}

std::vector<ArcId> TwoSearches::path(const Graph& graph) const
{
    if (meeting == noVertex)
        return {};
    std::vector<ArcId> arcs = pathByParents(graph, sides[0].parent, meeting);
    const std::vector<ArcId> rest = pathByParents(graph, sides[1].parent, meeting, true);
    arcs.insert(arcs.end(), rest.begin(), rest.end());
    return arcs;
}

void searchBothWays(const Adjacency& forward, const Adjacency& backward, const ArcCosts& costs,
                    VertexId source, VertexId target, StopRule rule, TwoSearches& state, const Observer& tell)
{
    state = {{Labels(forward.vertexCount()), Labels(forward.vertexCount())}};
    state.sides[0].label(source, 0, 0, noArc);
    state.sides[1].label(target, 0, 0, noArc);
    if (source == target) {
        state.meeting = source;
        state.best = 0;
    }
    tell({Event::Kind::start, source, target});
    const auto mayImprove = [&](std::uint32_t side) {
        const Cost own = state.sides[side].leastKey();
        const Cost other = rule == StopRule::eachKey ? 0 : state.sides[1 - side].leastKey();
        return own != unreachable && other != unreachable && own + other < state.best;
    };
    for (std::uint32_t side = 0; mayImprove(0) || mayImprove(1); side = 1 - side) {
        if (!mayImprove(side))
            continue;
        Labels& labels = state.sides[side];
        const VertexId u = labels.settleNext();
        tell({.kind = Event::Kind::take, .vertex = u, .value = labels.value[u], .part = side});
        for (const Link link : (side == 0 ? forward : backward)[u]) {
            const VertexId v = link.neighbour;
            const Cost rest = state.sides[1 - side].value[v];
            if (!relax(labels, u, link, costs[link.arc], 0, side, tell) || rest == unreachable ||
                labels.value[v] + rest >= state.best)
                continue;
            const Cost before = std::exchange(state.best, labels.value[v] + rest);
            state.meeting = v;
            tell({Event::Kind::find, v, u, noArc, state.best, before, side});
        }
    }
    tell({Event::Kind::end});
}

} // namespace wayfront::textbook
