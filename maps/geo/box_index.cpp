#include "box_index.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace wayfront {
namespace {

namespace spatial = boost::geometry::index;
using TreePoint = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using TreeBox = boost::geometry::model::box<TreePoint>;
using TreeEntry = std::pair<TreeBox, std::uint32_t>;

TreeBox toTreeBox(const Box& box)
{
    return {{box.low.x, box.low.y}, {box.high.x, box.high.y}};
}

std::vector<Box> boxesAt(std::span<const Point> points)
{
    std::vector<Box> boxes;
    boxes.reserve(points.size());
    for (const Point point : points)
        boxes.push_back({point, point});
    return boxes;
}

} // namespace

struct BoxIndex::Tree : spatial::rtree<TreeEntry, spatial::linear<16>> {
    using rtree::rtree;
};

BoxIndex::BoxIndex(std::span<const Box> boxes)
{
    std::vector<TreeEntry> entries;
    entries.reserve(boxes.size());
    for (const Box& box : boxes)
        entries.emplace_back(toTreeBox(box), static_cast<std::uint32_t>(entries.size()));
    tree_ = std::make_shared<Tree>(entries.begin(), entries.end());
}

BoxIndex::BoxIndex(std::span<const Point> points) : BoxIndex(boxesAt(points)) {}

std::vector<std::uint32_t> BoxIndex::meeting(const Box& area) const
{
    std::vector<std::uint32_t> found;
    if (tree_)
        tree_->query(spatial::intersects(toTreeBox(area)),
                     boost::make_function_output_iterator(
                         [&](const TreeEntry& entry) { found.push_back(entry.second); }));
    std::ranges::sort(found);
    return found;
}

std::optional<std::uint32_t> BoxIndex::nearest(Point point) const
{
    std::vector<TreeEntry> found;
    if (tree_)
        tree_->query(spatial::nearest(TreePoint(point.x, point.y), 1), std::back_inserter(found));
    return found.empty() ? std::nullopt : std::optional(found.front().second);
}

} // namespace wayfront
