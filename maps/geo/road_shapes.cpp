#include "road_shapes.h"

#include "maps/geo/earth.h"

namespace wayfront {

std::vector<Point> partOfRoad(const Network& network, Carriageway way, double from, double to)
{
    const auto shape = network.shapes[toIndex(way.road)];
    std::vector<Point> line(shape.begin(), shape.end());
    if (way.reversed)
        std::ranges::reverse(line);
    const double metres = from == 0 && to == 1 ? 0 : metresAlong(line);
    if (metres == 0)
        return line;

    std::vector<Point> part;
    double before = 0;
    for (std::size_t end = 1; end < line.size(); ++end) {
        const double after =
            end + 1 < line.size() ? before + metresBetween(line[end - 1], line[end]) / metres : 1;
        const auto at = [&](double share) {
            return line[end - 1] +
                   (line[end] - line[end - 1]) * ((share - before) / std::max(after - before, 1e-15));
        };
        if (part.empty() && from <= after)
            part.push_back(at(from));
        if (to <= after) {
            part.push_back(at(to));
            break;
        }
        if (!part.empty())
            part.push_back(line[end]);
        before = after;
    }
    return part;
}

Point positionOf(const Network& network, const Stop& stop)
{
    return stop.alongRoad() ? partOfRoad(network, {stop.spot.road, false}, stop.spot.share, 1).front()
                            : network.positions[stop.junction];
}

Foot footOn(std::span<const Point> line, Point lonLat)
{
    // Near enough to the place, the Earth is flat.
    const Point metresPerDegree{metresBetween(lonLat, lonLat + Point{1e-4, 0}) * 1e4,
                                metresBetween(lonLat, lonLat - Point{0, std::copysign(1e-4, lonLat.y)}) *
                                    1e4};
    const auto flat = [&](Point point) {
        return Point{(point.x - lonLat.x) * metresPerDegree.x, (point.y - lonLat.y) * metresPerDegree.y};
    };
    Foot foot;
    double length = 0;
    for (std::size_t end = 1; end < line.size(); ++end) {
        const Point from = flat(line[end - 1]);
        const Point step = flat(line[end]) - from;
        const double along = std::clamp(-dot(from, step) / std::max(dot(step, step), 1e-12), 0.0, 1.0);
        if (const double away = norm(from + step * along); away < foot.metresAway)
            foot = {away, length + along * norm(step), step * (1 / std::max(norm(step), 1e-9))};
        length += norm(step);
    }
    foot.share = length > 0 ? std::min(foot.share / length, 1.0) : 0;
    return foot;
}

Spot nearestSpot(const Network& network, Point lonLat, bool forCars)
{
    Spot spot;
    double least = std::numeric_limits<double>::infinity();
    for (const RoadId road : network.roads.ids()) {
        if (network.isAdded(road) || (forCars && !isForCars(network.roads[road].roadClass)))
            continue;
        if (const Foot foot = footOn(network.shapes[toIndex(road)], lonLat); foot.metresAway < least) {
            least = foot.metresAway;
            spot = {road, static_cast<float>(foot.share)};
        }
    }
    return spot;
}

Point middleOf(const Network& network, RoadId road)
{
    return positionOf(network, {network.roads[road].from, {road, 0.5F}});
}

} // namespace wayfront
