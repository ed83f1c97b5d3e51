#include "road_finder.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"
#include "maps/geo/vertex_finder.h"

#include <unordered_set>

namespace wayfront {
namespace {

/// How much farther a connected road may be than the nearest, and still be taken for it.
constexpr double longestMoveMetres = 1000;
constexpr double roundTheEarthMetres = 1e8;

Edits withoutAddedRoads(const Network& network)
{
    Edits edits;
    for (std::size_t road = network.roads.size() - network.addedRoads.size(); road < network.roads.size();
         ++road)
        edits[{toId<RoadId>(road), false}].closed = edits[{toId<RoadId>(road), true}].closed = true;
    return edits;
}

} // namespace

RoadFinder::RoadFinder(const Network& network)
    : network_(network), graph_(network), streets_(network, graph_, Rules::all, withoutAddedRoads(network)),
      strong_(strongComponents(streets_.graph()))
{
    // With no cycle anywhere, no road is better connected than another.
    const std::vector<VertexId> main = strong_.largest();
    reaching_ = reached_ = IdVector<VertexId, bool>(streets_.graph().vertexCount(), true);
    if (main.size() > 1) {
        reaching_ = reachedFrom(streets_.graph().incoming(), main.front());
        reached_ = reachedFrom(streets_.graph().outgoing(), main.front());
    }
    std::vector<Box> boxes;
    boxes.reserve(network.roads.size());
    for (const RoadId road : IdRange<RoadId>(network.roads.size() - network.addedRoads.size()))
        boxes.push_back(Box::around(network.shapes[toIndex(road)]));
    index_ = BoxIndex(boxes);
}

Stop RoadFinder::stopAt(RoadId road, double share) const
{
    const VertexId nearer = share < 0.5 ? network_.roads[road].from : network_.roads[road].to;
    const double metres = std::min(share, 1 - share) * network_.findAttribute(lengthAttribute)->forward[road];
    // At a barrier, it matters which side one is on.
    if (metres < 0.25 && !network_.rules.barriers.contains(nearer))
        return {nearer};
    return {nearer, {road, static_cast<float>(share)}};
}

bool RoadFinder::has(const Stop& stop, Needs needs) const
{
    TripEnds ends;
    streets_.findEnds(stop, stop, ends);
    return (!needs.wayOut ||
            std::ranges::any_of(ends.starts,
                                [this](const Terminal& start) { return reaching_[start.vertex]; })) &&
           (!needs.wayIn ||
            std::ranges::any_of(ends.goals, [this](const Terminal& goal) { return reached_[goal.vertex]; }));
}

std::optional<Located> RoadFinder::nearest(Point lonLat, Needs needs, double withinMetres) const
{
    const double narrowing = std::max(0.01, std::cos(lonLat.y * std::numbers::pi / 180));
    for (double metres = 40;; metres *= 3) {
        metres = std::min(metres, withinMetres);
        const Point reach = Point{1 / narrowing, 1} * (metres / 110'000);
        std::vector<std::tuple<bool, double, RoadId, double>> feet;
        for (const std::uint32_t index : index_.meeting({lonLat - reach, lonLat + reach})) {
            // No one boards a ferry in midstream.
            const bool ferry = network_.roads[toId<RoadId>(index)].roadClass == RoadClass::ferry;
            const Foot foot = footOn(network_.shapes[index], lonLat);
            if (foot.metresAway <= metres && (!ferry || metres == roundTheEarthMetres))
                feet.emplace_back(ferry, foot.metresAway, toId<RoadId>(index), foot.share);
        }
        std::ranges::sort(feet);
        for (const auto& [ferry, away, road, share] : feet) {
            if (const Stop stop = stopAt(road, share); (!needs.wayIn && !needs.wayOut) || has(stop, needs))
                return Located{stop, metresBetween(lonLat, positionOf(network_, stop))};
        }
        if (metres == withinMetres)
            return std::nullopt;
    }
}

Located RoadFinder::nearest(const Place& place) const
{
    return place.lonLat ? nearest(*place.lonLat, {}, roundTheEarthMetres).value() : Located{{place.vertex}};
}

/// One of the two is cut off from the rest, so a search from that one is short.
bool RoadFinder::leadsTo(const Stop& source, const Stop& target) const
{
    TripEnds ends;
    streets_.findEnds(source, target, ends);
    const bool forward = !has(source, {.wayOut = true});
    const std::vector<Terminal>& far = forward ? ends.goals : ends.starts;
    std::unordered_set<VertexId> seen;
    std::vector<VertexId> open;
    for (const Terminal& terminal : forward ? ends.starts : ends.goals)
        open.push_back(terminal.vertex);
    while (ends.direct.empty() && !open.empty()) {
        const VertexId vertex = open.back();
        open.pop_back();
        if (std::ranges::any_of(
                far, [&](const Terminal& end) { return strong_.of[end.vertex] == strong_.of[vertex]; }))
            return true;
        for (const Link link :
             (forward ? streets_.graph().outgoing() : streets_.graph().incoming())[vertex]) {
            if (seen.insert(link.neighbour).second)
                open.push_back(link.neighbour);
        }
    }
    return !ends.direct.empty();
}

void RoadFinder::connect(const Place& place, Needs needs, Located& located) const
{
    if (!place.lonLat || has(located.stop, needs))
        return;
    const std::optional<Located> other =
        nearest(*place.lonLat, needs, located.metresAway + longestMoveMetres);
    if (!other) {
        located.cutOff = true;
        return;
    }
    const Adjacency& links =
        graph_.outgoing()[located.stop.junction].empty() ? graph_.incoming() : graph_.outgoing();
    located = {other->stop, other->metresAway,
               located.stop.alongRoad() ? located.stop.spot.road
                                        : graph_.arc(links[located.stop.junction].front().arc).road};
}

std::vector<Located> RoadFinder::locate(std::span<const Place> places) const
{
    std::vector<Located> found;
    for (const Place& place : places)
        found.push_back(nearest(place));
    bool joined = places.size() > 1;
    for (std::size_t index = 1; index < places.size() && joined; ++index) {
        const Stop& source = found[index - 1].stop;
        const Stop& target = found[index].stop;
        joined = (has(source, {.wayOut = true}) && has(target, {.wayIn = true})) || leadsTo(source, target);
    }
    for (std::size_t index = 0; index < places.size() && !joined; ++index)
        connect(places[index], {.wayOut = index == 0 || index + 1 < places.size(), .wayIn = index > 0},
                found[index]);
    return found;
}

std::vector<Located> RoadFinder::locateEach(std::span<const Place> places) const
{
    std::vector<Place> roundTrip(places.begin(), places.end());
    roundTrip.insert(roundTrip.end(), places.begin(), places.end());
    roundTrip.insert(roundTrip.end(), places.begin(), places.end());
    const std::vector<Located> found = locate(roundTrip);
    return {found.begin() + std::ssize(places), found.end() - std::ssize(places)};
}

void warnOfPlacing(const Place& place, const Located& located, Warnings& warnings)
{
    if (!place.lonLat)
        return;
    const QString text = latLonText(*place.lonLat);
    if (located.passedOver != noRoad)
        warnings.count(
            Tr::tr("Places whose nearest road is an island, moved to one that is connected to the rest"),
            Tr::tr("%1 by %2 m").arg(text).arg(std::lround(located.metresAway)));
    else if (located.cutOff)
        warnings.count(Tr::tr("Places on an island of roads, with none nearby that is connected to the rest"),
                       text);
    if (located.metresAway > 1000)
        warnings.count(Tr::tr("Places over 1 km from any road, snapped all the same (latitude comes first)"),
                       Tr::tr("%1 is %2 km away").arg(text).arg(std::lround(located.metresAway / 1000)));
}

void TripPlacer::place(Trip& trip, const std::array<Place, 2>& ends, Warnings& warnings)
{
    trip.source = ends[0].vertex;
    trip.target = ends[1].vertex;
    if (!ends[0].lonLat && !ends[1].lonLat)
        return;
    if (!roads_)
        roads_.emplace(network_);
    const std::vector<Located> found = roads_->locate(ends);
    warnOfPlacing(ends[0], found[0], warnings);
    warnOfPlacing(ends[1], found[1], warnings);
    trip.source = found[0].stop.junction;
    trip.sourceSpot = found[0].stop.spot;
    trip.target = found[1].stop.junction;
    trip.targetSpot = found[1].stop.spot;
}

} // namespace wayfront
