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

/// Of the roads that traffic meets from a junction on, in one direction. Main roads are followed first.
QString firstNameAlong(const Network& network, const Graph& graph, const Adjacency& arcs, VertexId start,
                       const QString& besides)
{
    const IdVector<RoadId, double>& lengths = network.findAttribute(lengthAttribute)->forward;
    std::set<std::tuple<double, RoadId, VertexId>> queue{{0, noRoad, start}};
    std::set<VertexId> seen;
    constexpr std::size_t mostJunctions = 200;
    while (!queue.empty() && seen.size() < mostJunctions) {
        const auto [metres, road, junction] = queue.extract(queue.begin()).value();
        if (road != noRoad && network.roads[road].name != 0 && toQString(network.nameOf(road)) != besides)
            return toQString(network.nameOf(road));
        if (!seen.insert(junction).second)
            continue;
        const double past = metres + (road == noRoad ? 0 : lengths[road]);
        for (const Link link : arcs[junction]) {
            const RoadId next = graph.arc(link.arc).road;
            queue.emplace(past + 100 * static_cast<int>(rankOf(network.roads[next].roadClass)), next,
                          link.neighbour);
        }
    }
    return {};
}

QString titleByItsEnds(const Network& network, const Graph& graph, const Arc& arc)
{
    const Road& road = network.roads[arc.road];
    if (!network.geographic || network.isModel || road.name != 0)
        return arcTitle(network, arc);
    const QString from = firstNameAlong(network, graph, graph.incoming(), arc.tail, {});
    const QString to = firstNameAlong(network, graph, graph.outgoing(), arc.head, from);
    const QString kind = isLink(road.roadClass)                  ? Tr::tr("Ramp")
                         : road.roadClass == RoadClass::motorway ? Tr::tr("Motorway")
                         : road.roadClass == RoadClass::trunk    ? Tr::tr("Trunk road")
                         : isForCars(road.roadClass)             ? Tr::tr("Road")
                                                                 : arcTitle(network, arc);
    if (!from.isEmpty() && !to.isEmpty())
        //: %1 is a kind of road, such as "Ramp", and the others are names.
        return Tr::tr("%1 from %2 to %3", "a road").arg(kind, from, to);
    if (from.isEmpty() && to.isEmpty())
        return arcTitle(network, arc);
    return to.isEmpty() ? Tr::tr("%1 from %2", "a road").arg(kind, from)
                        : Tr::tr("%1 to %2", "a road").arg(kind, to);
}

} // namespace

QString chiefStreetsText(const Network& network, std::span<const Carriageway> ways)
{
    std::map<std::uint32_t, double> weights;
    for (const Carriageway way : ways) {
        const Road& road = network.roads[way.road];
        if (road.name != 0)
            weights[road.name] += network.findAttribute(lengthAttribute)->forward[way.road] *
                                  std::pow(0.4, static_cast<int>(rankOf(road.roadClass)));
    }
    QStringList names;
    while (!weights.empty() && names.size() < 3)
        names << toQString(network.names[weights
                                             .extract(std::ranges::max_element(
                                                 weights, {}, [](const auto& entry) { return entry.second; }))
                                             .key()]);
    return weights.empty() ? names.join(", ") : Tr::tr("%1 and others", "streets").arg(names.join(", "));
}

QString verticesText(const Network& network, const Graph& graph, std::span<const VertexId> vertices)
{
    if (network.geographic) {
        std::vector<Carriageway> ways;
        for (const VertexId vertex : vertices) {
            for (const Link link : graph.outgoing()[vertex])
                ways.push_back({graph.arc(link.arc).road, graph.arc(link.arc).reversed});
        }
        const QString streets = vertices.size() > 1 ? chiefStreetsText(network, ways) : QString();
        return streets.isEmpty() ? placeTitle(network, graph, vertices.front()) : streets;
    }
    constexpr std::size_t mostNamed = 20;
    QStringList labels;
    for (const VertexId vertex : vertices.first(std::min(vertices.size(), mostNamed)))
        labels << toQString(network.labels[vertex]).simplified();
    //: %1 is a list of vertices.
    return vertices.size() <= mostNamed
               ? labels.join(", ")
               : Tr::tr("%1 and %n more", nullptr, vertices.size() - mostNamed).arg(labels.join(", "));
}

QString whereText(const Network& network, const Graph& graph, std::span<const Carriageway> ways)
{
    if (!network.geographic || ways.empty())
        return {};
    std::map<std::uint32_t, std::pair<double, RoadId>> streets;
    for (const Carriageway way : ways) {
        auto& [metres, road] = streets[network.roads[way.road].name];
        metres += network.findAttribute(lengthAttribute)->forward[way.road];
        road = way.road;
    }
    if (streets.size() > 3)
        return chiefStreetsText(network, ways);
    const RoadId own =
        std::ranges::max_element(streets, {}, [](const auto& entry) { return entry.second; })->second.second;
    std::vector<VertexId> junctions;
    for (const Carriageway way : ways)
        junctions.insert(junctions.end(), {network.tailOf(way), network.headOf(way)});
    const auto farthestFrom = [&](VertexId from) {
        const LocalPlane plane(network.positions[from]);
        return std::ranges::max(junctions, {},
                                [&](VertexId junction) { return norm(plane(network.positions[junction])); });
    };
    const VertexId last = farthestFrom(junctions.front());
    const RoadId before = nearestOtherStreet(network, graph, {farthestFrom(last)}, own).first;
    const RoadId after = nearestOtherStreet(network, graph, {last}, own).first;
    if (before == noRoad && after == noRoad)
        return {};
    if (before == noRoad || after == noRoad || network.roads[before].name == network.roads[after].name)
        return Tr::tr("near %1", "a street").arg(roadTitle(network, before == noRoad ? after : before));
    return Tr::tr("between %1 and %2", "two streets")
        .arg(roadTitle(network, before), roadTitle(network, after));
}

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

QString findableTitle(const Network& network, const Graph& graph, RoadId road)
{
    return network.geographic ? titleByItsEnds(network, graph, graph.arc(graph.arcOf(network, {road})))
                              : roadTitle(network, road);
}

QString headingText(const Network& network, VertexId from, VertexId to)
{
    if (!network.geographic)
        return toQString(network.labels[from]) + " → " + toQString(network.labels[to]);
    const std::array names{Tr::tr("going east"),       Tr::tr("going north-east"), Tr::tr("going north"),
                           Tr::tr("going north-west"), Tr::tr("going west"),       Tr::tr("going south-west"),
                           Tr::tr("going south"),      Tr::tr("going south-east")};
    return names[eighthOfTurn(LocalPlane(network.positions[from])(network.positions[to]))];
}

QString directedTitle(const Network& network, const Graph& graph, ArcId id)
{
    const Arc& arc = graph.arc(id);
    QString title = titleByItsEnds(network, graph, arc);
    // Any other title names its two ends in order.
    if (network.roads[arc.road].name == 0 && !(network.geographic && network.isModel))
        return title;
    return title + ", " + headingText(network, {arc.road, arc.reversed});
}

QString eachDirectionText(const Network& network, const Graph& graph, RoadId road,
                          const std::function<QString(std::span<const ArcId>)>& textOf)
{
    const std::vector<ArcId> arcs = graph.arcsOf(network, road);
    QStringList lines;
    for (const ArcId& arc : arcs) {
        const QString heading = headingText(network, {road, graph.arc(arc).reversed});
        lines << Tr::tr("%1: %2", "a direction and its traffic")
                     .arg(network.geographic ? heading.left(1).toUpper() + heading.mid(1) : heading,
                          textOf({&arc, 1}));
    }
    if (const QString both = arcs.size() > 1 ? textOf(arcs) : QString(); !both.isEmpty())
        lines << Tr::tr("Both directions: %1").arg(both);
    return lines.join('\n');
}

} // namespace wayfront
