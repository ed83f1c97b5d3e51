#include "area_index.h"

#include "maps/geo/road_shapes.h"

namespace wayfront {

Rings ringsOf(std::vector<Point> outline)
{
    if (outline.size() < 3)
        return {};
    if (outline.front() != outline.back())
        outline.push_back(outline.front());
    if (twiceSignedArea(outline) < 0)
        std::ranges::reverse(outline);
    return {std::move(outline)};
}

AreaIndex::AreaIndex(const Rings& rings)
{
    std::vector<Box> boxes;
    for (const std::vector<Point>& ring : rings) {
        for (std::size_t corner = 0; corner < ring.size(); ++corner) {
            const auto& [from, to] = sides_.emplace_back(ring[corner], ring[(corner + 1) % ring.size()]);
            bounds_.include(boxes.emplace_back(Box::around(std::array{from, to})));
        }
    }
    index_ = BoxIndex(boxes);
}

bool AreaIndex::contains(Point lonLat) const
{
    if (!bounds_.contains(lonLat))
        return false;
    int windings = 0;
    for (const std::uint32_t side : index_.meeting({lonLat, {bounds_.high.x, lonLat.y}})) {
        const auto [from, to] = sides_[side];
        if ((from.y > lonLat.y) != (to.y > lonLat.y) &&
            lonLat.x < std::lerp(from.x, to.x, (lonLat.y - from.y) / (to.y - from.y)))
            windings += to.y > from.y ? 1 : -1;
    }
    return windings != 0;
}

bool AreaIndex::meets(std::span<const Point> line) const
{
    if (!bounds_.meets(Box::around(line)))
        return false;
    for (std::size_t end = 1; end < line.size(); ++end) {
        // Between two crossings of the outline, a step is wholly inside or wholly outside.
        const Point start = line[end - 1];
        const Point step = line[end] - start;
        std::vector<double> cuts{0, 1};
        for (const std::uint32_t side : index_.meeting(Box::around(line.subspan(end - 1, 2)))) {
            const auto [from, to] = sides_[side];
            if (const double slant = cross(step, to - from); slant != 0)
                cuts.push_back(std::clamp(cross(from - start, to - from) / slant, 0.0, 1.0));
        }
        std::ranges::sort(cuts);
        for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
            constexpr double hairMetres = 0.02;
            const Point middle = start + step * ((cuts[cut - 1] + cuts[cut]) / 2);
            if (contains(middle) && !outlineIsWithin(hairMetres, middle))
                return true;
        }
    }
    return false;
}

bool AreaIndex::outlineIsWithin(double metres, Point lonLat) const
{
    const LocalPlane plane(lonLat);
    return bounds_.meets(plane.within(metres)) &&
           std::ranges::any_of(index_.meeting(plane.within(metres)), [&](std::uint32_t side) {
               return distanceToSegment({}, plane(sides_[side].first), plane(sides_[side].second)) <= metres;
           });
}

std::vector<RoadId> streetsWithin(const Network& network, const Rings& area, RoadRank lowestMain)
{
    IdVector<VertexId, bool> onMainRoad(network.vertexCount());
    for (const Road& road : network.roads) {
        if (rankOf(road.roadClass) <= lowestMain)
            onMainRoad[road.from] = onMainRoad[road.to] = true;
    }
    const AreaIndex index(area);
    // An outline that is drawn by hand never lies quite on the main roads.
    constexpr double slackMetres = 25;
    const auto mayEndAt = [&](VertexId junction) {
        const Point place = network.positions[junction];
        return onMainRoad[junction] || index.contains(place) || index.outlineIsWithin(slackMetres, place);
    };
    std::vector<RoadId> streets;
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        if (rankOf(road.roadClass) <= lowestMain || !isForCars(road.roadClass) ||
            network.withoutTwin(id) != id)
            continue;
        const Point middle = middleOf(network, id);
        const bool alongOutline = index.outlineIsWithin(0.5, middle);
        if (index.contains(middle) && !alongOutline && mayEndAt(road.from) && mayEndAt(road.to))
            streets.push_back(id);
    }
    return streets;
}

} // namespace wayfront
