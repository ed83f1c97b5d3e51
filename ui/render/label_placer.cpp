#include "label_placer.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

/// Unlike QRectF's own tests, this works for a rectangle with no area. Negative where they overlap.
QPointF gapsBetween(const QRectF& one, const QRectF& other)
{
    return {std::max(one.left() - other.right(), other.left() - one.right()),
            std::max(one.top() - other.bottom(), other.top() - one.bottom())};
}

bool passesThrough(QPointF from, QPointF to, const QRectF& area)
{
    const QPointF gaps = gapsBetween(QRectF(from, to).normalized(), area);
    const QPointF along = to - from;
    const QPointF offset = area.center() - from;
    return gaps.x() <= 0 && gaps.y() <= 0 &&
           2 * std::abs(along.x() * offset.y() - along.y() * offset.x()) <=
               std::abs(along.x()) * area.height() + std::abs(along.y()) * area.width();
}

} // namespace

void LabelPlacer::addLine(const QPolygonF& points, double width)
{
    lines_.push_back({points, points.boundingRect(), width / 2 + 2});
}

double LabelPlacer::costOf(const QRectF& area, std::optional<std::size_t> ownLine, double enough) const
{
    double cost = 0;
    for (const Solid& solid : solids_) {
        const QPointF gaps = gapsBetween(area, solid.core);
        const double farther = std::max(gaps.x(), gaps.y());
        if (farther >= solid.radius)
            continue;
        const double distance = gaps.x() > 0 && gaps.y() > 0 ? std::hypot(gaps.x(), gaps.y()) : farther;
        if (distance < solid.radius)
            cost += coveringCost * (1 + solid.radius - distance);
        if (cost >= enough)
            return cost;
    }
    // Two numbers side by side read as one.
    for (const QRectF& other : placed_) {
        if (const QPointF gaps = gapsBetween(area, other); gaps.x() < area.height() && gaps.y() < 3)
            cost += lineCost / 3;
    }
    for (std::size_t index = 0; index < lines_.size() && cost < enough; ++index) {
        const Line& line = lines_[index];
        const auto grown = [&area](double by) { return area.adjusted(-by, -by, by, by); };
        const QRectF near = grown(line.margin + 0.4 * area.height());
        if (const QPointF gaps = gapsBetween(near, line.bounds);
            index == ownLine || gaps.x() > 0 || gaps.y() > 0)
            continue;
        const auto passes = [&line](const QRectF& through) {
            return std::ranges::adjacent_find(line.points, [&through](QPointF from, QPointF to) {
                       return passesThrough(from, to, through);
                   }) != line.points.end();
        };
        if (passes(near))
            cost += passes(area) ? lineCost : passes(grown(line.margin)) ? lineCost / 2 : lineCost / 6;
    }
    // Only its middle is asked for, as the room's cells would keep texts needlessly far apart.
    const QPointF half(std::max(area.width() - area.height(), 1.0) / 2, 0);
    if (cost < enough &&
        (!room_.pane().contains(area) ||
         !room_.isFree(QPolygonF({area.center() - half, area.center() + half}), area.height() / 2)))
        cost += 20 * coveringCost;
    return cost;
}

std::optional<QRectF> LabelPlacer::place(QSizeF size, std::span<const Option> options, double limit,
                                         std::optional<std::size_t> ownLine)
{
    std::optional<QRectF> best;
    for (const Option& option : options) {
        if (option.cost >= limit)
            continue;
        const QRectF area(option.centre - QPointF(size.width(), size.height()) / 2, size);
        if (const double cost = option.cost + costOf(area, ownLine, limit - option.cost); cost < limit) {
            limit = cost;
            best = area;
        }
    }
    if (best) {
        keepClear(*best, 1);
        placed_.push_back(*best);
    }
    return best;
}

} // namespace wayfront
