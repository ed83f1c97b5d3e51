#include "graph.h"

#include "core/graph/network.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace wayfront {
namespace {

std::vector<std::uint32_t> startsByEnd(std::size_t vertexCount, std::span<const Arc> arcs,
                                       VertexId Arc::* end, const IdVector<ArcId, bool>& closed = {})
{
    std::vector<std::uint32_t> starts(vertexCount + 1);
    for (const ArcId id : IdRange<ArcId>(arcs.size())) {
        const Arc& arc = arcs[toIndex(id)];
        if (toIndex(arc.*end) >= vertexCount)
            throw std::invalid_argument("an arc names a vertex that the graph does not have");
        starts[toIndex(arc.*end) + 1] += closed.empty() || !closed[id];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    return starts;
}

IdVector<ArcId, Arc> sortedByTail(std::size_t vertexCount, std::span<const Arc> arcs)
{
    IdVector<ArcId, Arc> sorted(arcs.size());
    std::vector<std::uint32_t> next = startsByEnd(vertexCount, arcs, &Arc::tail);
    for (const Arc& arc : arcs)
        sorted[toId<ArcId>(next[toIndex(arc.tail)]++)] = arc;
    return sorted;
}

} // namespace

std::vector<Arc> allArcsOf(const Network& network, OneWays oneWays)
{
    std::vector<Arc> arcs;
    arcs.reserve(2 * network.roads.size());
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        arcs.push_back({road.from, road.to, id, false});
        if (!road.oneWay || oneWays == OneWays::ignore)
            arcs.push_back({road.to, road.from, id, true});
    }
    return arcs;
}

Adjacency::Adjacency(std::size_t vertexCount, const IdVector<ArcId, Arc>& arcs, VertexId Arc::* at,
                     VertexId Arc::* towards, const IdVector<ArcId, bool>& closed)
    : starts_(startsByEnd(vertexCount, arcs, at, closed)), links_(starts_.back())
{
    std::vector<std::uint32_t> next = starts_;
    for (const ArcId id : arcs.ids()) {
        if (closed.empty() || !closed[id])
            links_[next[toIndex(arcs[id].*at)]++] = {arcs[id].*towards, id};
    }
}

Adjacency::Adjacency(const Adjacency& all, const IdVector<ArcId, bool>& closed)
    : starts_(all.starts_.size()), links_(all.links_)
{
    // How many links are left before each.
    std::vector<std::uint32_t> left(links_.size() + 1);
    std::uint32_t count = 0;
    for (std::size_t index = 0; index < links_.size(); ++index) {
        const Link link = links_[index];
        links_[count] = link;
        left[index + 1] = count += closed.empty() || !closed[link.arc];
    }
    links_.resize(count);
    std::ranges::transform(all.starts_, starts_.begin(), [&](std::uint32_t start) { return left[start]; });
}

Graph::Graph(std::size_t vertexCount, IdVector<ArcId, Arc> arcs, const IdVector<ArcId, bool>& closed)
    : arcs_(std::make_shared<IdVector<ArcId, Arc>>(std::move(arcs))),
      outgoing_(vertexCount, *arcs_, &Arc::tail, &Arc::head, closed),
      incoming_(vertexCount, *arcs_, &Arc::head, &Arc::tail, closed)
{
}

Graph::Graph(const Graph& all, const IdVector<ArcId, bool>& closed)
    : arcs_(all.arcs_), outgoing_(all.outgoing_, closed), incoming_(all.incoming_, closed)
{
}

Graph::Graph(std::size_t vertexCount, std::span<const Arc> arcs)
    : Graph(vertexCount, sortedByTail(vertexCount, arcs), {})
{
}

Graph::Graph(const Network& network, OneWays oneWays)
    : Graph(network.vertexCount(), allArcsOf(network, oneWays))
{
}

ArcId Graph::arcOf(const Network& network, Carriageway way) const
{
    for (const Link link :
         outgoing_[way.reversed ? network.roads[way.road].to : network.roads[way.road].from]) {
        if (arc(link.arc).road == way.road && arc(link.arc).reversed == way.reversed)
            return link.arc;
    }
    return noArc;
}

std::vector<ArcId> Graph::arcsOf(const Network& network, RoadId road) const
{
    std::vector<ArcId> found{arcOf(network, {road, false}), arcOf(network, {road, true})};
    std::erase(found, noArc);
    return found;
}

} // namespace wayfront
