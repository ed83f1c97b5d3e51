#include "road_key.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "maps/geo/stretch.h"
#include "maps/text/words.h"

#include <map>

namespace wayfront {

namespace {

/// How far a mapper may have moved a road that is still the same.
constexpr double toleranceMetres = 15;

bool isClosedWay(const Network& network, std::string_view roadId)
{
    const std::optional<std::int64_t> way = parseInteger(roadId.substr(0, roadId.find('#')));
    return way && std::ranges::binary_search(network.closedRoads.ways, *way);
}

} // namespace

RoadKey keyOf(const Network& network, Carriageway way)
{
    const Road& road = network.roads[way.road];
    RoadKey key{network.roadLabels[way.road], network.labels[road.from], network.labels[road.to],
                network.nameOf(way.road)};
    if (network.geographic) {
        const auto line = network.shapes[toIndex(way.road)];
        key.course = {line.front(), (line[(line.size() - 1) / 2] + line[line.size() / 2]) * 0.5, line.back()};
        key.metres = network.findAttribute(lengthAttribute)->forward[way.road];
    }
    if (way.reversed) {
        std::swap(key.from, key.to);
        std::ranges::reverse(key.course);
    }
    return key;
}

VertexId RoadMatcher::endOf(const RoadKey& key, bool last)
{
    if (!finder_)
        finder_.emplace(network_);
    const VertexId labelled = finder_->byLabel(last ? key.to : key.from);
    if (key.course.empty() || !network_.geographic)
        return labelled;
    // Some files number their junctions afresh, so a label alone proves nothing.
    const Point place = last ? key.course.back() : key.course.front();
    if (labelled != noVertex && metresBetween(network_.positions[labelled], place) <= 10 * toleranceMetres)
        return labelled;
    Warnings ignored;
    const VertexId nearest = finder_->snap(place, ignored);
    return metresBetween(network_.positions[nearest], place) <= toleranceMetres ? nearest : noVertex;
}

bool RoadMatcher::isClosedAnyway(const RoadKey& key) const
{
    return isClosedWay(network_, key.id);
}

std::vector<Carriageway> RoadMatcher::find(const RoadKey& key)
{
    std::vector<Carriageway> found;
    if (isClosedAnyway(key))
        return found;
    const VertexId from = endOf(key, false);
    const VertexId to = endOf(key, true);
    const bool ended = from != noVertex && to != noVertex;
    if (ended)
        found = between(from, to, key);
    if (!network_.geographic || key.course.empty())
        return found;

    // Another traveller's map divides the same way at other junctions, and has other ways close beside it.
    const bool sameEnds = ended && network_.labels[from] == key.from && network_.labels[to] == key.to;
    if (sameEnds && !found.empty() && network_.roadLabels[found.front().road] == key.id)
        return found;
    const RoadKey ofItsWay{key.id, key.from, key.to, {}, key.course, key.metres};
    std::vector<Carriageway> onItsWay =
        sameEnds ? chainBetween(from, to, ofItsWay) : std::vector<Carriageway>();
    if (onItsWay.empty() && !sameEnds)
        onItsWay = alongCourse(ofItsWay, 1);
    if (!onItsWay.empty())
        return onItsWay;

    if (found.empty() && ended)
        found = chainBetween(from, to, key);
    return found.empty() ? alongCourse(key, toleranceMetres) : found;
}

std::vector<Carriageway> RoadMatcher::exitsOf(VertexId vertex) const
{
    return waysFrom(network_, graph_, vertex);
}

bool RoadMatcher::belongsTo(RoadId road, const RoadKey& key) const
{
    return !network_.isAdded(road) &&
           (network_.wayOf(road) == std::string_view(key.id).substr(0, key.id.find('#')) ||
            (!key.name.empty() && network_.nameOf(road) == key.name));
}

std::vector<Carriageway> RoadMatcher::between(VertexId from, VertexId to, const RoadKey& key) const
{
    std::vector<Carriageway> joining = exitsOf(from);
    std::erase_if(
        joining, [&](Carriageway way) { return network_.headOf(way) != to || (from == to && way.reversed); });
    std::vector<Carriageway> same = joining;
    std::erase_if(same, [&](Carriageway way) { return network_.roadLabels[way.road] != key.id; });
    if (!same.empty())
        return same;

    // Ids that are row numbers, or pieces of a way, shift when a file changes.
    std::erase_if(joining, [&](Carriageway way) {
        return network_.isAdded(way.road) ||
               (network_.geographic && !key.course.empty() &&
                footOn(network_.shapes[toIndex(way.road)], key.course[1]).metresAway > toleranceMetres);
    });
    if (joining.size() > 1)
        std::erase_if(joining,
                      [this](Carriageway way) { return way.reversed && network_.roads[way.road].oneWay; });
    if (joining.size() > 1)
        joining.clear();
    return joining;
}

/// Along the same way or street, and about as long as the road was.
std::vector<Carriageway> RoadMatcher::chainBetween(VertexId from, VertexId to, const RoadKey& key) const
{
    const Attribute& lengths = *network_.findAttribute(lengthAttribute);
    const double slack = 0.1 * key.metres + toleranceMetres;
    std::multimap<double, std::vector<Carriageway>> queue{{0, {}}};
    std::map<VertexId, bool> settled;
    while (!queue.empty() && queue.begin()->first <= key.metres + slack) {
        const auto entry = queue.extract(queue.begin());
        const std::vector<Carriageway>& chain = entry.mapped();
        const VertexId here = chain.empty() ? from : network_.headOf(chain.back());
        if (here == to && !chain.empty())
            return entry.key() >= key.metres - slack ? chain : std::vector<Carriageway>();
        if (std::exchange(settled[here], true))
            continue;
        for (const Carriageway way : exitsOf(here)) {
            if (belongsTo(way.road, key) &&
                (chain.empty() ? from != to || !way.reversed : way.road != chain.back().road))
                queue.emplace(entry.key() + lengths.forward[way.road], chain)->second.push_back(way);
        }
    }
    return {};
}

/// For a road that has become part of a longer one, as a junction has gone.
std::vector<Carriageway> RoadMatcher::alongCourse(const RoadKey& key, double withinMetres) const
{
    std::vector<Carriageway> found;
    double nearest = withinMetres;
    for (const RoadId road : network_.roads.ids()) {
        if (!belongsTo(road, key))
            continue;
        const auto line = network_.shapes[toIndex(road)];
        const std::array feet{footOn(line, key.course[0]), footOn(line, key.course[1]),
                              footOn(line, key.course[2])};
        if (const double away = std::ranges::max(feet, {}, &Foot::metresAway).metresAway; away < nearest) {
            nearest = away;
            found = {{road, feet[2].share < feet[0].share}};
        }
    }
    return found;
}

std::vector<RoadId> requireRoads(const Network& network, const QString& text)
{
    std::vector<RoadId> roads = roadsCalled(network, text);
    const auto named = [&](const ClosedRoads::Entry& entry) {
        return !entry.name.empty() && searchKey(toQString(entry.name)) == searchKey(text);
    };
    const bool closedAnyway = isClosedWay(network, text.trimmed().toStdString()) ||
                              std::ranges::any_of(network.closedRoads.entries, named);
    // The whole name of a road that is closed must not be taken for a part of another's.
    if (closedAnyway && !roads.empty() &&
        streetWords(toQString(network.nameOf(roads.front()))) != streetWords(text) &&
        hasStreetWords(toQString(network.nameOf(roads.front())), text))
        return {};
    if (!roads.empty() || closedAnyway)
        return roads;

    const QStringList close = namesLike(network, text);
    const QString problem =
        Tr::tr("there is no road with the name or id %1").arg(excerpt(text.toStdString()));
    throw Failure(close.isEmpty() ? problem : Tr::tr("%1; did you mean %2?").arg(problem, close.join(", ")));
}

} // namespace wayfront
