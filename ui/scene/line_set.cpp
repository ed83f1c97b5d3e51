#include "line_set.h"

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

} // namespace wayfront
