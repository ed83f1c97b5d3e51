#include "line_set.h"

#include "maps/geo/earth.h"

namespace wayfront {
namespace {

/// Douglas and Peucker's method, without recursion.
Polylines simplified(const Polylines& lines, double tolerance)
{
    Polylines result;
    std::vector<Point> kept;
    std::vector<std::size_t> pendingEnds;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const auto line = lines[index];
        kept.assign(1, line.front());
        pendingEnds.assign(line.size() > 1 ? 1 : 0, line.size() - 1);
        for (std::size_t first = 0; !pendingEnds.empty();) {
            const std::size_t last = pendingEnds.back();
            std::size_t farthest = first;
            double greatest = tolerance;
            for (std::size_t between = first + 1; between < last; ++between) {
                if (const double distance = distanceToSegment(line[between], line[first], line[last]);
                    distance > greatest) {
                    greatest = distance;
                    farthest = between;
                }
            }
            if (farthest != first) {
                pendingEnds.push_back(farthest);
                continue;
            }
            kept.push_back(line[last]);
            first = last;
            pendingEnds.pop_back();
        }
        result.add(kept);
    }
    return result;
}

} // namespace

LineSet::LineSet(Polylines lines)
{
    for (std::size_t line = 0; line < lines.size(); ++line) {
        lineBounds_.push_back(Box::around(lines[line]));
        bounds_.include(lineBounds_.back());
    }
    levels_.push_back({0, std::move(lines)});
    const double extent = std::max(bounds_.width(), bounds_.height());
    for (const double share : {1.0 / 48000, 1.0 / 12000, 1.0 / 3000}) {
        const Polylines& finer = levels_.back().lines;
        Polylines coarser = simplified(finer, extent * share);
        if (coarser.points().size() * 10 < finer.points().size() * 9)
            levels_.push_back({extent * share, std::move(coarser)});
    }
}

std::size_t LineSet::levelFor(double devicePixelsPerUnit) const
{
    std::size_t chosen = 0;
    while (chosen + 1 < levels_.size() && levels_[chosen + 1].tolerance * devicePixelsPerUnit <= 1.0 / 3)
        ++chosen;
    return chosen;
}

std::shared_ptr<const LineSet> projectedLines(Polylines lonLat)
{
    std::ranges::transform(lonLat.points(), lonLat.points().begin(), toMercator);
    return std::make_shared<LineSet>(std::move(lonLat));
}

std::vector<std::uint32_t> orderByPlace(std::span<const Box> boxes)
{
    Box all;
    for (const Box& box : boxes)
        all.include(box);
    const double extent = std::max({all.width(), all.height(), 1e-9});
    std::vector<std::pair<std::uint32_t, std::uint32_t>> keyed;
    keyed.reserve(boxes.size());
    for (const Box& box : boxes) {
        const Point cell = (box.centre() - all.low) * (4095 / extent);
        std::uint32_t key = 0;
        for (unsigned bit = 0; bit < 12; ++bit) {
            key |= (static_cast<std::uint32_t>(cell.x) & (1U << bit)) << bit;
            key |= (static_cast<std::uint32_t>(cell.y) & (1U << bit)) << (bit + 1);
        }
        keyed.emplace_back(key, static_cast<std::uint32_t>(keyed.size()));
    }
    std::ranges::sort(keyed);
    std::vector<std::uint32_t> order;
    order.reserve(keyed.size());
    for (const auto& [key, place] : keyed)
        order.push_back(place);
    return order;
}

} // namespace wayfront
