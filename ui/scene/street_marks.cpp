#include "street_marks.h"

#include "maps/geo/earth.h"

namespace wayfront {
namespace {

/// Dashes and gaps of about so many metres.
void addDashes(Polylines& dashes, std::span<const Point> line, double metres)
{
    constexpr double mostOnOneSegment = 200;
    const double period = 2 * metres / groundScaleAt(line.front());
    for (std::size_t end = 1; end < line.size(); ++end) {
        const Point step = line[end] - line[end - 1];
        const int count =
            static_cast<int>(std::clamp(std::round(norm(step) / period), 1.0, mostOnOneSegment));
        for (int dash = 0; dash < count; ++dash)
            dashes.add(std::array{line[end - 1] + step * ((dash + 0.28) / count),
                                  line[end - 1] + step * ((dash + 0.72) / count)});
    }
}

} // namespace

StreetMarks::StreetMarks(const Network& network, const LineSet& roads) : closed_(network.closedRoads.shapes)
{
    Polylines lines;
    for (const auto& [junction, kind] : network.rules.barriers)
        lines.add(std::array{toMercator(network.positions[junction])});
    barriers = std::make_shared<LineSet>(std::exchange(lines, {}));

    Polylines courses;
    for (const RoadId road : network.roads.ids()) {
        if (network.roads[road].roadClass != RoadClass::ferry)
            continue;
        courses.add(roads[toIndex(road)]);
        addDashes(lines, roads[toIndex(road)], 16);
    }
    ferries = std::make_shared<LineSet>(std::move(courses));
    ferryDashes = std::make_shared<LineSet>(std::exchange(lines, {}));

    std::ranges::transform(closed_.points(), closed_.points().begin(), toMercator);
    std::vector<Box> boxes;
    for (std::size_t road = 0; road < closed_.size(); ++road) {
        addDashes(lines, closed_[road], 8);
        boxes.push_back(Box::around(closed_[road]));
    }
    closedDashes = std::make_shared<LineSet>(std::move(lines));
    closedIndex_ = BoxIndex(boxes);
}

std::optional<std::size_t> StreetMarks::closedRoadAt(Point place, double within) const
{
    std::optional<std::size_t> nearest;
    for (const std::uint32_t road : closedIndex_.meeting(Box{place, place}.grown(within))) {
        const auto line = closed_[road];
        for (std::size_t end = 1; end < line.size(); ++end) {
            if (const double distance = distanceToSegment(place, line[end - 1], line[end]);
                distance < within) {
                within = distance;
                nearest = road;
            }
        }
    }
    return nearest;
}

} // namespace wayfront
