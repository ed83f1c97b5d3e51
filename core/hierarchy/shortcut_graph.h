#pragma once

#include "core/hierarchy/contraction_order.h"
#include "core/support/large_pages.h"

namespace wayfront {

/// The cost of a shortcut that stands for no path. It is small enough for two of them to be added.
inline constexpr Cost infiniteCost = Cost{1} << 61;

/// The place of a shortcut in its ShortcutGraph.
using ShortcutId = std::uint32_t;

/// Shortcuts that lead up, as a search from a source takes them; or those that lead down, which a search from
/// a target takes backwards.
enum class Slope : std::uint8_t { up, down };

constexpr Slope opposite(Slope slope)
{
    return slope == Slope::up ? Slope::down : Slope::up;
}

/// One direction of an edge of a ContractionOrder. It stands for an arc of the graph, or for a path of them.
struct ShortcutArc {
    Cost cost;
    ContractionOrder::Rank upper;
    /// The upper end is an ancestor of the lower in the elimination tree, so its depth is enough to name it.
    std::uint32_t depth;
};

/// What a shortcut unpacks into: an arc and `isArc`, or two later shortcuts. Those are told by how much later
/// they are, so that the shortcuts of a subtree can be copied as they stand.
struct ShortcutParts {
    static constexpr std::uint32_t isArc = std::numeric_limits<std::uint32_t>::max();

    std::uint32_t first;
    std::uint32_t second;
};

/// The shortcuts that lie on some shortest path, listed by the rank of their lower ends. Each list is sorted
/// by depth.
struct ShortcutGraph {
    /// Two for each rank, and one for the end.
    std::vector<ShortcutId> starts{0};
    LargeVector<ShortcutArc> shortcuts;
    LargeVector<ShortcutParts> parts;

    std::span<const ShortcutArc> at(std::size_t rank, Slope slope) const
    {
        const ShortcutId* start = &starts[2 * rank + static_cast<std::size_t>(slope)];
        return {shortcuts.data() + start[0], shortcuts.data() + start[1]};
    }
    ShortcutId idOf(const ShortcutArc& shortcut) const
    {
        return static_cast<ShortcutId>(&shortcut - shortcuts.data());
    }
};

} // namespace wayfront
