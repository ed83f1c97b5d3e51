#include "max_flow.h"

#include <algorithm>

namespace wayfront::textbook {
namespace {

Cost roomOn(ResidualArc move, const ArcCosts& capacities, const ArcCosts& flow)
{
    return move.back ? flow[move.arc] : capacities[move.arc] - flow[move.arc];
}

/// A breadth-first search of the residual graph. The path is empty if no sink is `reached`.
std::vector<ResidualArc> findAugmentingPath(const Graph& graph, const ArcCosts& capacities,
                                            const ArcCosts& flow, std::span<const VertexId> sources,
                                            const IdVector<VertexId, bool>& isSink,
                                            IdVector<VertexId, bool>& reached)
{
    IdVector<VertexId, ResidualArc> reachedBy(graph.vertexCount());
    reached.assign(graph.vertexCount(), false);
    std::vector<VertexId> queue(sources.begin(), sources.end());
    for (const VertexId source : sources)
        reached[source] = true;
    std::size_t next = 0;
    for (; next < queue.size() && !isSink[queue[next]]; ++next) {
        std::span<const Link> along = graph.outgoing()[queue[next]];
        std::span<const Link> against = graph.incoming()[queue[next]];
        while (!along.empty() || !against.empty()) {
            // Taking flow back comes first, so that a two-way edge never carries flow in both directions.
            const bool back =
                along.empty() || (!against.empty() && against[0].neighbour <= along[0].neighbour);
            std::span<const Link>& links = back ? against : along;
            const Link link = links.front();
            links = links.subspan(1);
            if (!reached[link.neighbour] && roomOn({link.arc, back}, capacities, flow) > 0) {
                reached[link.neighbour] = true;
                reachedBy[link.neighbour] = {link.arc, back};
                queue.push_back(link.neighbour);
            }
        }
    }
    std::vector<ResidualArc> path;
    for (VertexId vertex = next < queue.size() ? queue[next] : noVertex;
         vertex != noVertex && reachedBy[vertex].arc != noArc;) {
        const ResidualArc move = path.emplace_back(reachedBy[vertex]);
        vertex = move.back ? graph.arc(move.arc).head : graph.arc(move.arc).tail;
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace

void findMaxFlow(const Graph& graph, const ArcCosts& capacities, std::span<const VertexId> sources,
                 std::span<const VertexId> sinks, MaxFlow& state, const Observer& tell)
{
    state = {ArcCosts(graph.arcCount(), 0)};
    IdVector<VertexId, bool> isSink(graph.vertexCount());
    for (const VertexId sink : sinks)
        isSink[sink] = true;
    const auto room = [&](ResidualArc move) { return roomOn(move, capacities, state.flow); };
    tell({Event::Kind::start});
    IdVector<VertexId, bool> reached;
    for (std::uint32_t part = 0;; ++part) {
        const std::vector<ResidualArc> path =
            findAugmentingPath(graph, capacities, state.flow, sources, isSink, reached);
        if (path.empty())
            break;
        state.paths.push_back(path);
        const ResidualArc narrowest = std::ranges::min(path, {}, room);
        const Cost added = room(narrowest);
        tell({.kind = Event::Kind::find, .arc = narrowest.arc, .value = added, .part = part});
        for (const ResidualArc move : path)
            state.flow[move.arc] += move.back ? -added : added;
        state.value += added;
        tell({.kind = Event::Kind::improve,
              .value = state.value,
              .before = state.value - added,
              .part = part});
    }
    state.sourceSide = reached;
    tell({Event::Kind::leave});
    for (const ArcId id : graph.arcIds()) {
        if (reached[graph.arc(id).tail] && !reached[graph.arc(id).head])
            state.cut.push_back(id);
    }
    tell({.kind = Event::Kind::end, .value = state.value});
}

} // namespace wayfront::textbook
