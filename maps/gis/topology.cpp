#include "topology.h"

#include "maps/geo/box_index.h"

#include <tuple>

namespace wayfront {
namespace {

/// How many pairs of neighbours may be looked at, which keeps the work linear.
std::size_t pairBudget(const Polylines& lines)
{
    return 200 * lines.points().size() + 1'000'000;
}

struct Segments {
    explicit Segments(const Polylines& lines)
    {
        for (std::uint32_t line = 0; line < lines.size(); ++line) {
            for (std::uint32_t point = lines.startOf(line); point + 1 < lines.startOf(line + 1); ++point) {
                firstPoints.push_back(point);
                lineOf.push_back(line);
                boxes.push_back(Box::around(lines.points().subspan(point, 2)));
            }
        }
        index = BoxIndex(boxes);
    }

    std::vector<std::uint32_t> firstPoints;
    std::vector<std::uint32_t> lineOf;
    std::vector<Box> boxes;
    BoxIndex index;
};

struct Insertion {
    std::uint32_t after;
    double share;
    Point place;
};

Polylines withInsertions(const Polylines& lines, std::vector<Insertion> insertions)
{
    std::ranges::sort(insertions, {},
                      [](const Insertion& each) { return std::pair(each.after, each.share); });
    Polylines result;
    std::vector<Point> points;
    auto next = insertions.begin();
    for (std::size_t line = 0; line < lines.size(); ++line) {
        points.clear();
        for (std::uint32_t point = lines.startOf(line); point < lines.startOf(line + 1); ++point) {
            points.push_back(lines.points()[point]);
            for (; next != insertions.end() && next->after == point; ++next)
                points.push_back(next->place);
        }
        result.add(points);
    }
    return result;
}

/// The first and last point of each line, with the line.
std::vector<std::pair<std::uint32_t, std::uint32_t>> endsOf(const Polylines& lines)
{
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    for (std::uint32_t line = 0; line < lines.size(); ++line) {
        if (lines[line].size() > 1) {
            ends.emplace_back(lines.startOf(line), line);
            ends.emplace_back(lines.startOf(line + 1) - 1, line);
        }
    }
    return ends;
}

/// Each end that has not moved draws in those around it, so none moves farther than `metres`.
std::optional<std::size_t> gatherEnds(Polylines& lines, double metres, const Task& task)
{
    const Nodes nodes(lines);
    const auto ends = endsOf(lines);
    std::vector<Point> places;
    places.reserve(ends.size());
    for (const auto& [point, line] : ends)
        places.push_back(lines.points()[point]);
    const BoxIndex index(places);
    std::vector<std::optional<Point>> goals(nodes.degrees.size());
    std::size_t moved = 0;
    std::size_t pairs = 0;
    for (std::size_t end = 0; end < ends.size(); ++end) {
        task.throwIfStopped();
        std::optional<Point>& own = goals[nodes.ofPoint[ends[end].first]];
        if (own)
            continue;
        own = places[end];
        const LocalPlane plane(places[end]);
        // The two ends of a short road are not to be made one.
        const std::uint32_t farEnd = nodes.ofPoint[ends[end ^ 1U].first];
        for (const std::uint32_t other : index.meeting(plane.within(metres))) {
            const std::uint32_t node = nodes.ofPoint[ends[other].first];
            const bool joined = node == farEnd || goals[nodes.ofPoint[ends[other ^ 1U].first]] == own;
            if (++pairs > pairBudget(lines))
                return std::nullopt;
            if (!goals[node] && !joined && norm(plane(places[other])) <= metres) {
                goals[node] = own;
                ++moved;
            }
        }
    }
    for (std::size_t point = 0; point < nodes.ofPoint.size(); ++point)
        lines.points()[point] = goals[nodes.ofPoint[point]].value_or(lines.points()[point]);
    return moved;
}

} // namespace

Nodes::Nodes(const Polylines& lines) : ofPoint(lines.points().size())
{
    std::vector<std::tuple<std::int64_t, std::int64_t, std::uint32_t>> sorted;
    sorted.reserve(ofPoint.size());
    for (const Point point : lines.points())
        sorted.emplace_back(std::llround(point.x * 1e8), std::llround(point.y * 1e8),
                            static_cast<std::uint32_t>(sorted.size()));
    std::ranges::sort(sorted);
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        const auto [x, y, point] = sorted[index];
        if (index == 0 || x != std::get<0>(sorted[index - 1]) || y != std::get<1>(sorted[index - 1]))
            degrees.push_back(0);
        ofPoint[point] = static_cast<std::uint32_t>(degrees.size() - 1);
    }
    for (std::size_t line = 0; line < lines.size(); ++line) {
        for (std::uint32_t point = lines.startOf(line); point + 1 < lines.startOf(line + 1); ++point) {
            if (ofPoint[point] != ofPoint[point + 1]) {
                ++degrees[ofPoint[point]];
                ++degrees[ofPoint[point + 1]];
            }
        }
    }
}

std::optional<Repair> joinCrossings(const Polylines& lines, const std::vector<bool>& raised, const Task& task)
{
    const Nodes nodes(lines);
    const Segments segments(lines);
    const auto points = lines.points();
    std::vector<Insertion> insertions;
    std::size_t pairs = 0;
    for (std::uint32_t one = 0; one < segments.boxes.size(); ++one) {
        task.throwIfStopped();
        const std::uint32_t a = segments.firstPoints[one];
        for (const std::uint32_t other : segments.index.meeting(segments.boxes[one])) {
            const std::uint32_t b = segments.firstPoints[other];
            if (++pairs > pairBudget(lines) || insertions.size() > pairBudget(lines) / 10)
                return std::nullopt;
            const auto touches = [&](std::uint32_t point) {
                return nodes.ofPoint[point] == nodes.ofPoint[b] ||
                       nodes.ofPoint[point] == nodes.ofPoint[b + 1];
            };
            if (other <= one || raised[segments.lineOf[one]] || raised[segments.lineOf[other]] ||
                touches(a) || touches(a + 1))
                continue;
            const Point first = points[a + 1] - points[a];
            const Point second = points[b + 1] - points[b];
            const double turn = cross(first, second);
            if (turn == 0)
                continue;
            const double alongFirst = cross(points[b] - points[a], second) / turn;
            const double alongSecond = cross(points[b] - points[a], first) / turn;
            if (std::max(std::abs(alongFirst - 0.5), std::abs(alongSecond - 0.5)) > 0.5 + 1e-9)
                continue;
            insertions.push_back({a, alongFirst, points[a] + first * alongFirst});
            insertions.push_back({b, alongSecond, insertions.back().place});
        }
    }
    const std::size_t changes = insertions.size() / 2;
    return Repair{withInsertions(lines, std::move(insertions)), changes};
}

std::optional<Repair> snapEnds(Polylines lines, double metres, const Task& task)
{
    const std::optional<std::size_t> gathered = gatherEnds(lines, metres, task);
    if (!gathered)
        return std::nullopt;
    const Nodes nodes(lines);
    const Segments segments(lines);
    const auto points = lines.points();
    std::vector<Insertion> insertions;
    std::vector<std::uint32_t> moved;
    std::size_t pairs = 0;
    for (const auto& [point, line] : endsOf(lines)) {
        task.throwIfStopped();
        const LocalPlane plane(points[point]);
        const bool stub =
            std::ranges::all_of(lines[line], [&](Point each) { return norm(plane(each)) <= 2 * metres; });
        if (nodes.degrees[nodes.ofPoint[point]] != 1 || stub)
            continue;
        std::optional<Insertion> best;
        double least = metres;
        for (const std::uint32_t segment : segments.index.meeting(plane.within(metres))) {
            if (++pairs > pairBudget(lines))
                return std::nullopt;
            const std::uint32_t first = segments.firstPoints[segment];
            const Point from = plane(points[first]);
            const Point along = plane(points[first + 1]) - from;
            const double share = std::clamp(-dot(from, along) / std::max(dot(along, along), 1e-12), 0.0, 1.0);
            if (const double distance = norm(from + along * share);
                segments.lineOf[segment] != line && distance <= least) {
                least = distance;
                best = {first, share, points[first] + (points[first + 1] - points[first]) * share};
            }
        }
        if (best) {
            insertions.push_back(*best);
            moved.push_back(point);
        }
    }
    for (std::size_t index = 0; index < moved.size(); ++index)
        points[moved[index]] = insertions[index].place;
    return Repair{withInsertions(lines, std::move(insertions)), *gathered + moved.size()};
}

} // namespace wayfront
