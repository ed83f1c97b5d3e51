#include "sea.h"

namespace wayfront {
namespace {

/// Places on the edge of a box are numbered clockwise from its top left corner, with 1 for each side.
double placeOnEdge(const Box& box, Point point)
{
    const double across = std::clamp((point.x - box.low.x) / box.width(), 0.0, 1.0);
    const double down = std::clamp((box.high.y - point.y) / box.height(), 0.0, 1.0);
    const std::array<std::pair<double, double>, 4> sides{{{box.high.y - point.y, across},
                                                          {box.high.x - point.x, 1 + down},
                                                          {point.y - box.low.y, 3 - across},
                                                          {point.x - box.low.x, 4 - down}}};
    return std::ranges::min(sides).second;
}

Point pointOnEdge(const Box& box, double place)
{
    const std::array corners{Point{box.low.x, box.high.y}, box.high, Point{box.high.x, box.low.y}, box.low};
    const auto side = static_cast<std::size_t>(place);
    const Point from = corners[side % 4];
    return from + (corners[(side + 1) % 4] - from) * (place - std::floor(place));
}

double clockwiseBetween(double from, double to)
{
    return std::fmod(to - from + 4, 4);
}

void followEdge(const Box& box, double from, double sides, std::vector<Point>& ring)
{
    ring.push_back(pointOnEdge(box, from));
    for (int corner = static_cast<int>(from) + 1; corner < from + sides; ++corner)
        ring.push_back(pointOnEdge(box, corner));
    ring.push_back(pointOnEdge(box, from + sides));
}

/// A piece of coast with two loose ends. Its points before `first` and after `last` lie beyond the frame.
struct OpenCoast {
    std::span<const Point> points;
    std::size_t first = 0;
    std::size_t last = 0;
    double entry = 0;
    double exit = 0;
    bool used = false;
};

OpenCoast measureCoast(std::span<const Point> points, const Box& frame)
{
    OpenCoast coast{points, 0, points.size() - 1};
    const auto inside = [&frame](Point point) { return frame.contains(point); };
    if (const auto first = std::ranges::find_if(points, inside); first != points.end()) {
        coast.first = static_cast<std::size_t>(first - points.begin());
        while (!inside(points[coast.last]))
            --coast.last;
    }
    // The first point beyond the frame tells which side is crossed.
    coast.first -= coast.first > 0 ? 1 : 0;
    coast.last += coast.last + 1 < points.size() ? 1 : 0;
    coast.entry = placeOnEdge(frame, points[coast.first]);
    coast.exit = placeOnEdge(frame, points[coast.last]);
    return coast;
}

/// Adds the way from where one coast leaves the frame to where the next enters it.
void linkCoasts(const OpenCoast& from, const OpenCoast& to, const Box& frame, const Box& horizon,
                std::vector<Point>& ring)
{
    const double sides = clockwiseBetween(from.exit, to.entry);
    // A file that is cut off at its frame says nothing of what lies beyond, so it takes more to assume sea.
    const bool goesOn = from.last + 1 < from.points.size() && to.first > 0;
    if (sides < (goesOn ? 0.4 : 1)) {
        followEdge(frame, from.exit, sides, ring);
        return;
    }
    const auto outwards = [&](Point end) {
        const Point away = end - frame.centre();
        const double reach =
            std::max({std::abs(away.x) / horizon.width(), std::abs(away.y) / horizon.height(), 1e-9});
        return placeOnEdge(horizon, frame.centre() + away * (0.5 / reach));
    };
    const double leaves = outwards(from.points.back());
    const double around = clockwiseBetween(leaves, outwards(to.points.front()));
    // The two ends have passed each other out there.
    if (std::abs(around - sides) > 2) {
        followEdge(frame, from.exit, sides, ring);
        return;
    }
    std::ranges::copy(from.points.subspan(from.last + 1), std::back_inserter(ring));
    followEdge(horizon, leaves, around, ring);
    std::ranges::copy(to.points.first(to.first), std::back_inserter(ring));
}

} // namespace

std::vector<std::vector<Point>> seaBeside(std::span<const std::vector<Point>> coasts, const Box& frame)
{
    std::vector<std::vector<Point>> sea;
    if (coasts.empty() || frame.width() <= 0 || frame.height() <= 0)
        return sea;
    std::vector<OpenCoast> open;
    std::vector<std::vector<Point>> islands;
    Point reach{2 * frame.width(), 2 * frame.height()};
    for (const std::vector<Point>& coast : coasts) {
        for (const Point point : coast) {
            const Point away = (point - frame.centre()) * 1.1;
            reach = {std::max(reach.x, std::abs(away.x)), std::max(reach.y, std::abs(away.y))};
        }
        if (coast.front() != coast.back())
            open.push_back(measureCoast(coast, frame));
        else
            (twiceSignedArea(coast) > 0 ? islands : sea).push_back(coast);
    }
    const Box horizon{frame.centre() - reach, frame.centre() + reach};
    if (open.empty() && sea.empty())
        followEdge(horizon, 0, 4, sea.emplace_back());

    for (OpenCoast& start : open) {
        std::vector<Point> ring;
        for (OpenCoast* coast = &start; !coast->used;) {
            coast->used = true;
            std::ranges::copy(coast->points.subspan(coast->first, coast->last - coast->first + 1),
                              std::back_inserter(ring));
            OpenCoast* next = &*std::ranges::min_element(open, {}, [&](const OpenCoast& other) {
                return other.used && &other != &start ? 5 : clockwiseBetween(coast->exit, other.entry);
            });
            linkCoasts(*coast, *next, frame, horizon, ring);
            coast = next;
        }
        if (!ring.empty()) {
            ring.push_back(ring.front());
            sea.push_back(std::move(ring));
        }
    }
    // An island with no sea around it would be filled.
    std::erase_if(islands, [&sea](const std::vector<Point>& island) {
        return std::ranges::none_of(sea, [&](const auto& ring) { return encloses(ring, island.front()); });
    });
    std::ranges::move(islands, std::back_inserter(sea));
    for (std::vector<Point>& ring : sea)
        std::ranges::reverse(ring);
    return sea;
}

} // namespace wayfront
