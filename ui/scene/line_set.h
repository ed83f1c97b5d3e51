#pragma once

#include "ui/scene/camera.h"

#include <memory>

namespace wayfront {

/// Lines in world coordinates, with simpler copies for distant views. It never changes, so a renderer may
/// keep it on the graphics card. A line of one point is a dot.
class LineSet {
public:
    explicit LineSet(Polylines lines);

    std::size_t size() const { return lineBounds_.size(); }
    std::span<const Point> operator[](std::size_t line) const { return levels_.front().lines[line]; }
    const Box& bounds() const { return bounds_; }
    const Box& boundsOf(std::size_t line) const { return lineBounds_[line]; }

    /// Level 0 is exact. Every level has every line.
    std::size_t levelCount() const { return levels_.size(); }
    const Polylines& level(std::size_t index) const { return levels_[index].lines; }
    /// The simplest level that is within a third of a pixel of the truth.
    std::size_t levelFor(double devicePixelsPerUnit) const;

private:
    struct Level {
        double tolerance;
        Polylines lines;
    };
    std::vector<Level> levels_;
    std::vector<Box> lineBounds_;
    Box bounds_;
};

/// From longitude and latitude to the plane of a map.
std::shared_ptr<const LineSet> projectedLines(Polylines lonLat);

/// The places of the boxes in their list, along a Z-order curve, so that neighbours come together.
std::vector<std::uint32_t> orderByPlace(std::span<const Box> boxes);

} // namespace wayfront
