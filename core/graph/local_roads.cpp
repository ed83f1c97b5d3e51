#include "local_roads.h"

#include "core/graph/components.h"
#include "core/graph/graph.h"

namespace wayfront {
namespace {

/// The network's graph, in which each arc that touches a barrier has that end to itself.
Graph cutAtBarriers(const Network& network)
{
    IdVector<VertexId, bool> barrier(network.vertexCount());
    for (const auto& [junction, kind] : network.rules.barriers)
        barrier[junction] = true;
    std::map<std::pair<RoadId, VertexId>, VertexId> ownEnds;
    const std::vector<Arc> all = allArcsOf(network);
    IdVector<ArcId, Arc> arcs(all.begin(), all.end());
    for (Arc& arc : arcs) {
        for (VertexId* end : {&arc.tail, &arc.head}) {
            if (barrier[*end])
                *end =
                    ownEnds
                        .try_emplace({arc.road, *end}, toId<VertexId>(network.vertexCount() + ownEnds.size()))
                        .first->second;
        }
    }
    return {network.vertexCount() + ownEnds.size(), std::move(arcs), {}};
}

} // namespace

std::vector<Carriageway> withRoadsBehindLocalOnes(const Network& network)
{
    std::vector<Carriageway> ways = network.rules.localOnly;
    if (ways.empty())
        return ways;
    const Graph all = cutAtBarriers(network);
    IdVector<ArcId, bool> local;
    for (const Arc& arc : all.arcs())
        local.push_back(network.rules.isLocalOnly({arc.road, arc.reversed}));
    const Graph open(all, local);
    const std::vector<VertexId> main = strongComponents(open).largest();
    if (main.size() < 2)
        return ways;

    const auto reached = reachedFrom(all.outgoing(), main.front());
    const auto reaching = reachedFrom(all.incoming(), main.front());
    const auto openlyReached = reachedFrom(open.outgoing(), main.front());
    const auto openlyReaching = reachedFrom(open.incoming(), main.front());
    for (const ArcId id : all.arcIds()) {
        const Arc& arc = all.arc(id);
        if (!local[id] &&
            (reached[arc.tail] != openlyReached[arc.tail] || reaching[arc.head] != openlyReaching[arc.head]))
            ways.push_back({arc.road, arc.reversed});
    }
    std::ranges::sort(ways);
    return ways;
}

} // namespace wayfront
