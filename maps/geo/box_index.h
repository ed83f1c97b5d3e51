#pragma once

#include "core/graph/geometry.h"

#include <functional>
#include <memory>
#include <optional>

namespace wayfront {

/// An R-tree over boxes, which are known by their place in the list that it was built from.
class BoxIndex {
public:
    BoxIndex() = default;
    explicit BoxIndex(std::span<const Box> boxes);
    explicit BoxIndex(std::span<const Point> points);

    /// In rising order.
    std::vector<std::uint32_t> meeting(const Box& area) const;
    std::optional<std::uint32_t> nearest(Point point) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace wayfront
