#include "turn_graph.h"

#include "core/graph/components.h"

#include <set>

namespace wayfront {

namespace {

/// For each arc with a ban at its end, the arcs that may not follow it.
std::map<ArcId, std::set<ArcId>> bansByArc(const Network& network, const Graph& graph)
{
    std::map<ArcId, std::set<ArcId>> bans;
    for (const Turn& turn : network.bannedTurns) {
        const ArcId from = graph.arcOf(network, turn.from);
        const ArcId to = graph.arcOf(network, turn.to);
        if (from != noArc && to != noArc && toIndex(graph.arc(from).head) >= network.zoneCount)
            bans[from].insert(to);
    }
    return bans;
}

} // namespace

TurnGraph::TurnGraph(const Network& network, const Graph& graph, bool obeyBans) : plain_(&graph)
{
    const auto bans = obeyBans ? bansByArc(network, graph) : std::map<ArcId, std::set<ArcId>>();
    if (bans.empty() && network.zoneCount == 0)
        return;

    for (const VertexId vertex : graph.vertexIds())
        arrivals_.push_back(toIndex(vertex) < network.zoneCount ? addCopy(vertex) : vertex);
    IdVector<ArcId, Arc> arcs;
    for (const ArcId id : graph.arcIds()) {
        arcs.push_back(graph.arc(id));
        arcs.back().head = arrivals_[arcs.back().head];
    }
    for (const auto& [from, banned] : bans) {
        const VertexId junction = graph.arc(from).head;
        arcs[from].head = addCopy(junction);
        if (arrivals_[junction] == junction)
            arrivals_[junction] = addCopy(junction);
    }

    const auto copyArc = [&](ArcId arc, VertexId tail, VertexId head) {
        arcs.push_back({tail, head, arcs[arc].road, arcs[arc].reversed});
        copiedArcs_.push_back(original(arc));
    };
    for (const auto& [from, banned] : bans) {
        for (const Link link : graph.outgoing()[graph.arc(from).head]) {
            if (!banned.contains(link.arc))
                copyArc(link.arc, arcs[from].head, arcs[link.arc].head);
        }
    }
    // The range is fixed as the loop begins, so these last copies are not copied again.
    for (const ArcId id : arcs.ids()) {
        const VertexId junction = junctionOf(arcs[id].head);
        if (arrivals_[junction] != arcs[id].head)
            copyArc(id, arcs[id].tail, arrivals_[junction]);
    }
    split_.emplace(graph.vertexCount() + copiedVertices_.size(), std::move(arcs), IdVector<ArcId, bool>());
}

VertexId TurnGraph::addCopy(VertexId junction)
{
    copiedVertices_.push_back(junction);
    return toId<VertexId>(plain_->vertexCount() + copiedVertices_.size() - 1);
}

Graph TurnGraph::without(const Edits& edits) const
{
    IdVector<ArcId, bool> closed;
    closed.reserve(graph().arcCount());
    for (const Arc& arc : graph().arcs())
        closed.push_back(isClosed(edits, arc));
    return {graph().vertexCount(), graph().arcs(), closed};
}

std::vector<VertexId> TurnGraph::largestComponent(const Graph& open) const
{
    std::vector<VertexId> junctions = strongComponents(open).largest();
    if (!split_)
        return junctions;
    const auto reached = reachedFrom(open.outgoing(), junctions.front());
    const auto reaching = reachedFrom(open.incoming(), junctions.front());
    junctions.clear();
    for (const VertexId junction : plain_->vertexIds()) {
        if (reaching[junction] && reached[arrivals_[junction]])
            junctions.push_back(junction);
    }
    return junctions;
}

} // namespace wayfront
