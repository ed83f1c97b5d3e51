#include "road_picks.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"

namespace wayfront {

namespace {

struct NearestStep {
    double distance = std::numeric_limits<double>::infinity();
    /// Of length 1.
    Point direction;
};

NearestStep stepNearest(std::span<const Point> line, Point place)
{
    NearestStep nearest;
    for (std::size_t end = 1; end < line.size(); ++end) {
        const Point step = line[end] - line[end - 1];
        if (const double distance = distanceToSegment(place, line[end - 1], line[end]);
            distance < nearest.distance && norm(step) > 0)
            nearest = {distance, step * (1 / norm(step))};
    }
    return nearest;
}

bool segmentsCross(Point a, Point b, Point c, Point d)
{
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

} // namespace

Carriageway carriagewayAt(const Drawing& drawing, const Pick& pick)
{
    const auto line = (*drawing.roads)[toIndex(pick.road)];
    return {pick.road, !drawing.network->roads[pick.road].oneWay &&
                           norm(line.front() - pick.place) < norm(line.back() - pick.place)};
}

Point pointOnRoad(const Drawing& drawing, const Pick& pick)
{
    return drawing.pointAlong(
        pick.road, footOn(drawing.network->shapes[toIndex(pick.road)], fromMercator(pick.place)).share);
}

RoadId oppositeOf(const Drawing& drawing, const Pick& pick)
{
    const Network& network = *drawing.network;
    const Road& road = network.roads[pick.road];
    if (!road.oneWay)
        return noRoad;
    constexpr double widestMedianMetres = 45;
    const NearestStep own = stepNearest((*drawing.roads)[toIndex(pick.road)], pick.place);
    double nearest =
        network.geographic ? own.distance + widestMedianMetres / drawing.scaleAt(1) : drawing.typicalLength;
    RoadId opposite = noRoad;
    for (const std::uint32_t index : drawing.roadIndex.meeting(Box{pick.place, pick.place}.grown(nearest))) {
        const Road& other = network.roads[toId<RoadId>(index)];
        const NearestStep step = stepNearest((*drawing.roads)[index], pick.place);
        const bool twin = network.geographic
                              ? other.name == road.name && other.roadClass == road.roadClass &&
                                    dot(step.direction, own.direction) < -0.85
                              : other.from == road.to && other.to == road.from && road.from != road.to;
        if (twin && other.oneWay && step.distance < nearest) {
            nearest = step.distance;
            opposite = toId<RoadId>(index);
        }
    }
    return opposite;
}

std::vector<RoadId> roadsWithin(const Drawing& drawing, std::span<const Point> ring)
{
    std::vector<RoadId> roads;
    for (const std::uint32_t road : drawing.roadIndex.meeting(Box::around(ring))) {
        const auto line = (*drawing.roads)[road];
        bool within = encloses(ring, line.front());
        for (std::size_t end = 1; end < line.size() && !within; ++end) {
            for (std::size_t corner = 0; corner < ring.size() && !within; ++corner)
                within =
                    segmentsCross(line[end - 1], line[end], ring[corner], ring[(corner + 1) % ring.size()]);
        }
        if (within)
            roads.push_back(toId<RoadId>(road));
    }
    return roads;
}

} // namespace wayfront
