#include "outlines.h"

namespace wayfront {
namespace {

/// The longest part of a level line that lies in the area, as its two values of x.
std::pair<double, double> widestSpanAt(std::span<const std::vector<Point>> rings, double y)
{
    std::vector<double> crossings;
    for (const std::vector<Point>& ring : rings) {
        for (std::size_t end = 1; end < ring.size(); ++end) {
            const Point from = ring[end - 1];
            const Point to = ring[end];
            if ((from.y > y) != (to.y > y))
                crossings.push_back(std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y)));
        }
    }
    std::ranges::sort(crossings);
    std::pair<double, double> widest;
    for (std::size_t end = 1; end < crossings.size(); end += 2) {
        if (crossings[end] - crossings[end - 1] > widest.second - widest.first)
            widest = {crossings[end - 1], crossings[end]};
    }
    return widest;
}

} // namespace

double lengthAlong(std::span<const Point> line)
{
    double length = 0;
    for (std::size_t end = 1; end < line.size(); ++end)
        length += norm(line[end] - line[end - 1]);
    return length;
}

Point pointInside(std::span<const std::vector<Point>> rings)
{
    Box bounds;
    for (const std::vector<Point>& ring : rings)
        bounds.include(Box::around(ring));
    Point best = bounds.centre();
    double bestScore = 0;
    for (int tenths = 1; tenths < 10; ++tenths) {
        const double y = std::lerp(bounds.low.y, bounds.high.y, tenths / 10.0);
        const auto [left, right] = widestSpanAt(rings, y);
        // A wide span at the very top or bottom would put the name across the edge.
        if (const double score = (right - left) * tenths * (10 - tenths); score > bestScore) {
            bestScore = score;
            best = {(left + right) / 2, y};
        }
    }
    return best;
}

std::vector<Point> clippedRing(std::span<const Point> ring, const Box& box)
{
    std::vector<Point> kept(ring.begin(), ring.end());
    for (const auto& [corner, inwards] :
         {std::pair(box.low, Point{1, 0}), std::pair(box.low, Point{0, 1}), std::pair(box.high, Point{-1, 0}),
          std::pair(box.high, Point{0, -1})}) {
        std::vector<Point> next;
        for (std::size_t end = 1; end < kept.size(); ++end) {
            const double before = dot(kept[end - 1] - corner, inwards);
            const double after = dot(kept[end] - corner, inwards);
            if ((before >= 0) != (after >= 0))
                next.push_back(kept[end - 1] + (kept[end] - kept[end - 1]) * (before / (before - after)));
            if (after >= 0)
                next.push_back(kept[end]);
        }
        if (!next.empty())
            next.push_back(next.front());
        kept = std::move(next);
    }
    return kept;
}

} // namespace wayfront
