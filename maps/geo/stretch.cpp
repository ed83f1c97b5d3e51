#include "stretch.h"

#include "maps/geo/road_shapes.h"
#include "maps/geo/street_search.h"
#include "maps/messages.h"

#include <QRegularExpression>

#include <set>

namespace wayfront {
namespace {

/// `factorOf(road)` multiplies its length, and is infinite for one that must not be taken.
template <class FactorOf>
std::vector<Carriageway> shortestWalk(const Network& network, const Graph& graph,
                                      const std::set<VertexId>& from, const std::set<VertexId>& to,
                                      FactorOf&& factorOf)
{
    const Attribute& lengths = *network.findAttribute(lengthAttribute);
    std::set<std::tuple<double, VertexId, Carriageway>> queue;
    for (const VertexId junction : from)
        queue.emplace(0, junction, Carriageway());
    std::map<VertexId, Carriageway> reachedBy;
    while (!queue.empty()) {
        const auto [metres, junction, by] = queue.extract(queue.begin()).value();
        if (!reachedBy.try_emplace(junction, by).second)
            continue;
        if (to.contains(junction)) {
            std::vector<Carriageway> walk;
            for (Carriageway way = by; way.road != noRoad; way = reachedBy[network.tailOf(way)])
                walk.push_back(way);
            std::ranges::reverse(walk);
            return walk;
        }
        for (const Carriageway way : waysFrom(network, graph, junction)) {
            if (network.isAdded(way.road))
                continue;
            // Of the two halves of a dual carriageway, it keeps to the one that runs its way.
            const double against = way.reversed && network.roads[way.road].oneWay ? 1.3 : 1;
            if (const double factor = factorOf(way.road); std::isfinite(factor))
                queue.emplace(metres + lengths.forward[way.road] * factor * against, network.headOf(way),
                              way);
        }
    }
    return {};
}

StreetStretch withOtherHalf(const Network& network, std::vector<Carriageway> along)
{
    constexpr double widestMedianMetres = 45;
    std::vector<Point> line;
    std::set<std::pair<std::uint32_t, RoadClass>> kinds;
    for (const Carriageway way : along) {
        std::ranges::copy(partOfRoad(network, way, 0, 1), std::back_inserter(line));
        if (const Road& road = network.roads[way.road]; road.oneWay)
            kinds.emplace(road.name, road.roadClass);
    }
    StreetStretch stretch{std::move(along)};
    for (const RoadId id : IdRange<RoadId>(kinds.empty() ? 0 : network.roads.size())) {
        const Road& road = network.roads[id];
        if (!road.oneWay || network.isAdded(id) || !kinds.contains({road.name, road.roadClass}) ||
            std::ranges::count(stretch.along, id, &Carriageway::road) > 0)
            continue;
        const auto shape = network.shapes[toIndex(id)];
        const Foot middle = footOn(line, middleOf(network, id));
        const Foot own = footOn(shape, middleOf(network, id));
        // A long piece may have its middle beyond a short stretch, and yet lie beside all of it.
        const bool besideAll =
            std::max(footOn(shape, line.front()).metresAway, footOn(shape, line.back()).metresAway) <
                widestMedianMetres &&
            std::abs(footOn(shape, line.front()).share - footOn(shape, line.back()).share) > 0.2;
        if (((middle.metresAway < widestMedianMetres && middle.share > 0.001 && middle.share < 0.999) ||
             besideAll) &&
            std::abs(dot(middle.heading, own.heading)) > 0.8)
            stretch.beside.push_back({id, false});
    }
    return stretch;
}

std::vector<std::uint32_t> requireNames(const Network& network, const QString& text)
{
    std::vector<std::uint32_t> names = namesCalled(network, text);
    if (!names.empty())
        return names;
    const QStringList close = namesLike(network, text);
    const QString name = excerpt(text.trimmed().toStdString());
    throw Failure(close.isEmpty()
                      ? Tr::tr("there is no street %1").arg(name)
                      : Tr::tr("there is no street %1; did you mean %2?").arg(name, close.join(", ")));
}

/// The junctions of a street where it meets one of some others: directly, or failing that over a few metres
/// of unnamed road, such as a roundabout.
std::set<VertexId> crossingsOf(const Network& network, const Graph& graph, std::uint32_t street,
                               const std::vector<std::uint32_t>& others)
{
    std::set<VertexId> own;
    std::set<VertexId> theirs;
    for (const Road& road : network.roads) {
        if (road.name == street)
            own.insert({road.from, road.to});
        else if (std::ranges::binary_search(others, road.name))
            theirs.insert({road.from, road.to});
    }
    std::set<VertexId> crossings;
    std::ranges::set_intersection(own, theirs, std::inserter(crossings, crossings.end()));
    if (!crossings.empty())
        return crossings;
    const std::vector<Carriageway> link = shortestWalk(network, graph, own, theirs, [&](RoadId road) {
        return network.roads[road].name == 0 || isLink(network.roads[road].roadClass) ? 1 : INFINITY;
    });
    double metres = 0;
    for (const Carriageway way : link)
        metres += network.findAttribute(lengthAttribute)->forward[way.road];
    constexpr double longestLinkMetres = 400;
    return link.empty() || metres > longestLinkMetres ? crossings : std::set{network.tailOf(link.front())};
}

} // namespace

std::vector<Carriageway> waysFrom(const Network& network, const Graph& graph, VertexId junction)
{
    std::vector<Carriageway> ways;
    for (const Link link : graph.outgoing()[junction])
        ways.push_back({graph.arc(link.arc).road, graph.arc(link.arc).reversed});
    for (const Link link : graph.incoming()[junction]) {
        if (network.roads[graph.arc(link.arc).road].oneWay)
            ways.push_back({graph.arc(link.arc).road, true});
    }
    return ways;
}

std::vector<Carriageway> StreetStretch::both() const
{
    std::vector<Carriageway> ways = along;
    ways.insert(ways.end(), beside.begin(), beside.end());
    return ways;
}

StreetStretch stretchBetween(const Network& network, const Graph& graph, VertexId from, VertexId to,
                             std::array<RoadId, 2> roads)
{
    return withOtherHalf(network, shortestWalk(network, graph, {from}, {to}, [&](RoadId id) {
                             const Road& road = network.roads[id];
                             const bool own = std::ranges::any_of(roads, [&](RoadId other) {
                                 return road.name == network.roads[other].name &&
                                        (road.name != 0 || road.roadClass == network.roads[other].roadClass);
                             });
                             return own ? 1.0 : 4.0;
                         }));
}

StreetStretch stretchBetween(const Network& network, const Graph& graph, const QString& street,
                             const QString& from, const QString& to)
{
    if (!network.geographic)
        throw Failure(Tr::tr("this needs a map of streets"));
    const std::vector<std::uint32_t> streets = requireNames(network, street);
    const std::array ends{requireNames(network, from), requireNames(network, to)};
    std::vector<Carriageway> found;
    QStringList names;
    std::array<bool, 2> met{};
    for (const std::uint32_t name : streets) {
        const std::array crossings{crossingsOf(network, graph, name, ends[0]),
                                   crossingsOf(network, graph, name, ends[1])};
        met = {met[0] || !crossings[0].empty(), met[1] || !crossings[1].empty()};
        std::vector<Carriageway> walk =
            shortestWalk(network, graph, crossings[0], crossings[1],
                         [&](RoadId road) { return network.roads[road].name == name ? 1.0 : 20.0; });
        // Where the street is broken, the roads that bridge the gap are not its own.
        std::erase_if(walk, [&](Carriageway way) { return network.roads[way.road].name != name; });
        if (!walk.empty()) {
            found = std::move(walk);
            names << excerpt(network.names[name]);
        }
    }
    const auto quoted = [](const QString& text) { return excerpt(text.trimmed().toStdString()); };
    if (names.size() > 1)
        throw Failure(Tr::tr("%1 may be any of %2").arg(quoted(street), names.mid(0, 5).join(", ")));
    if (!met[0] || !met[1])
        throw Failure(Tr::tr("%1 does not meet %2").arg(quoted(street), quoted(met[0] ? to : from)));
    if (found.empty())
        throw Failure(
            Tr::tr("no part of %1 lies between %2 and %3").arg(quoted(street), quoted(from), quoted(to)));
    return withOtherHalf(network, std::move(found));
}

QStringList namesOfStretch(const QString& text)
{
    //: How a stretch is typed: a street, and two that cross it. The English is understood too.
    for (const QString& form : {Tr::tr("%1 between %2 and %3"), QStringLiteral("%1 between %2 and %3"),
                                QStringLiteral("%1 between %2 & %3"), QStringLiteral("%1 from %2 to %3")}) {
        QString pattern = QRegularExpression::escape(form);
        for (const QChar place : {u'1', u'2', u'3'})
            pattern.replace(QStringLiteral("\\%") + place, QStringLiteral("(?<n%1>.+?),?").arg(place));
        const auto match = QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                                              QRegularExpression::CaseInsensitiveOption)
                               .match(text.simplified());
        if (match.hasMatch())
            return {match.captured("n1"), match.captured("n2"), match.captured("n3")};
    }
    return {};
}

} // namespace wayfront
