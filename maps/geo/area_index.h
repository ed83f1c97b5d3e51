#pragma once

#include "core/graph/network.h"
#include "maps/geo/box_index.h"

namespace wayfront {

/// Polygons in longitude and latitude, which may overlap. Outer rings run anticlockwise, and holes clockwise.
using Rings = std::vector<std::vector<Point>>;

/// One ring of either direction, as a lasso gives it.
Rings ringsOf(std::vector<Point> outline);

/// Answers questions about an area quickly, however many corners it has.
class AreaIndex {
public:
    explicit AreaIndex(const Rings& rings);

    bool contains(Point lonLat) const;
    /// Whether a line lies in it or crosses it. Merely touching its outline does not count.
    bool meets(std::span<const Point> line) const;
    bool outlineIsWithin(double metres, Point lonLat) const;

private:
    std::vector<std::pair<Point, Point>> sides_;
    BoxIndex index_;
    Box bounds_;
};

/// The streets of a neighbourhood: the roads for cars in an area that are lesser than `lowestMain`.
std::vector<RoadId> streetsWithin(const Network& network, const Rings& area, RoadRank lowestMain);

} // namespace wayfront
