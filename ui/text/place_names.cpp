#include "place_names.h"

#include "ui/text/format.h"

#include <set>

namespace wayfront {
namespace {

/// The greatest first, and named ones before the others.
std::vector<RoadId> roadsMeetingAt(const Network& network, const Graph& graph, VertexId junction)
{
    std::vector<RoadId> roads;
    for (const Adjacency* adjacency : {&graph.outgoing(), &graph.incoming()}) {
        for (const Link link : (*adjacency)[junction])
            roads.push_back(graph.arc(link.arc).road);
    }
    std::ranges::sort(roads, {}, [&](RoadId road) {
        return std::tuple(network.roads[road].name == 0, network.roads[road].roadClass, road);
    });
    return roads;
}

/// The nearest road that has a name, other than that of `own`, and the metres to it along the roads.
std::pair<RoadId, double> nearestOtherStreet(const Network& network, const Graph& graph, const Stop& stop,
                                             RoadId own)
{
    const IdVector<RoadId, double>& lengths = network.findAttribute(lengthAttribute)->forward;
    std::set<std::pair<double, VertexId>> queue{{0, stop.junction}};
    if (stop.alongRoad())
        queue = {{stop.spot.share * lengths[own], network.roads[own].from},
                 {(1 - stop.spot.share) * lengths[own], network.roads[own].to}};
    constexpr double farthestMetres = 1500;
    constexpr std::size_t mostJunctions = 200;
    std::set<VertexId> seen;
    while (!queue.empty() && queue.begin()->first < farthestMetres && seen.size() < mostJunctions) {
        const auto [metres, junction] = queue.extract(queue.begin()).value();
        if (!seen.insert(junction).second)
            continue;
        for (const RoadId id : roadsMeetingAt(network, graph, junction)) {
            const Road& road = network.roads[id];
            if (road.name != 0 && road.name != network.roads[own].name)
                return {id, metres};
            queue.emplace(metres + lengths[id], road.from == junction ? road.to : road.from);
        }
    }
    return {noRoad, 0};
}

} // namespace

QString placeTitle(const Network& network, const Graph& graph, const Stop& stop)
{
    if (!network.geographic)
        return toQString(network.labels[stop.junction]);
    const std::vector<RoadId> roads =
        stop.alongRoad() ? std::vector{stop.spot.road} : roadsMeetingAt(network, graph, stop.junction);
    if (roads.empty())
        return Tr::tr("A junction of closed roads");
    QString street = roadTitle(network, roads.front());
    const auto [other, metres] = nearestOtherStreet(network, graph, stop, roads.front());
    if (other != noRoad)
        return (metres == 0 ? Tr::tr("%1, at %2", "two streets") : Tr::tr("%1, near %2", "two streets"))
            .arg(street, roadTitle(network, other));
    if (network.roads[roads.front()].name != 0)
        return street;
    // With no name for miles, only its position tells one such place from another.
    const Point place = network.positions[stop.junction];
    return Tr::tr("%1, near %2", "two streets")
        .arg(street, QStringLiteral("%1,%2").arg(place.y, 0, 'f', 4).arg(place.x, 0, 'f', 4));
}

QString vertexTitle(const Network& network, const Graph& graph, VertexId vertex)
{
    return network.geographic ? placeTitle(network, graph, vertex)
                              : Tr::tr("Vertex %1").arg(toQString(network.labels[vertex]));
}

QString findableTitle(const Network& network, const Graph& graph, ArcId id)
{
    const Arc& arc = graph.arc(id);
    std::vector<VertexId> reached{arc.head};
    for (std::size_t next = 0; network.geographic && network.nameOf(arc.road).empty() &&
                               next < std::min<std::size_t>(reached.size(), 50);
         ++next) {
        for (const Link link : graph.outgoing()[reached[next]]) {
            if (const std::string& name = network.nameOf(graph.arc(link.arc).road); !name.empty())
                return Tr::tr("%1, towards %2").arg(arcTitle(network, arc), toQString(name));
            reached.push_back(link.neighbour);
        }
    }
    return arcTitle(network, arc);
}

} // namespace wayfront
