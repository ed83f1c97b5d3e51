#pragma once

#include "core/hierarchy/hierarchy.h"

namespace wayfront {

/// The elimination-tree query, for one trip after another. It needs no queue, because it simply visits the
/// ancestors of both ends from the bottom up.
class HierarchySearch {
public:
    explicit HierarchySearch(const Hierarchy& hierarchy);

    /// The cost of the best path between any source and any target, if that is less than `bound`. Otherwise
    /// `unreachable`.
    Cost run(std::span<const PathEnd> sources, std::span<const PathEnd> targets, Cost bound = unreachable);
    /// The places in those lists of the ends of that path.
    std::size_t sourceUsed() const { return used_[0]; }
    std::size_t targetUsed() const { return used_[1]; }
    /// Of the last run, in the order that they are driven.
    const std::vector<ShortcutId>& shortcuts() const { return shortcuts_; }
    std::size_t settledCount() const { return settled_; }
    /// The shortcuts by which the last run reached vertices, from its source or into its target.
    std::vector<ShortcutId> searched(bool fromSource) const;

private:
    using Rank = ContractionOrder::Rank;

    /// The labels of one side. They are indexed by depth and not by vertex, so that they fit in the fastest
    /// cache.
    struct UpwardSearch {
        std::vector<Cost> costs;
        /// The high 32 bits hold the depth that a label came from, and the low ones the shortcut that it came
        /// by.
        std::vector<std::uint64_t> parents;
        std::size_t startDepth = 0;
        Rank start = 0;
        std::vector<Rank> groups;
    };

    /// Stands in `parents` for a label that is an end's own. The low bits then hold the place of that end.
    static constexpr std::uint64_t fromEnd = std::uint64_t{0xffffffff} << 32U;

    void begin(UpwardSearch& search, Rank start, std::span<const PathEnd> ends) const;
    /// Lowers `least` and reads the path, if there is a better one.
    void climb(Cost& least);

    void relax(std::size_t side, Rank rank, std::size_t depth, Cost bound);
    void readPath(std::size_t meeting);

    const Hierarchy& hierarchy_;
    std::array<UpwardSearch, 2> searches_;
    std::vector<ShortcutId> shortcuts_;
    std::size_t settled_ = 0;
    std::array<std::size_t, 2> used_{};
};

} // namespace wayfront
