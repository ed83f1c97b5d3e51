#pragma once

#include "core/matrices/triangles.h"

#include <memory>

namespace wayfront {

/// The order of a Hierarchy, which suits any costs and any closures. Null for a graph that is too tangled
/// to be taken apart, as road networks never are.
std::shared_ptr<const Disassembly> disassembleForRouting(const Graph& graph, const Task& task = {});

/// A customisable contraction hierarchy (Dibbelt, Strasser and Wagner): a Disassembly with costs. Some
/// shortest path between any two vertices climbs the elimination tree from one, and descends to the other.
class Hierarchy {
public:
    /// One direction of an edge: twice the edge's number, and one more for downwards.
    using ShortcutId = std::uint32_t;

    /// `graph` may lack arcs of the one that was taken apart.
    Hierarchy(std::shared_ptr<const Disassembly> disassembly, const Graph& graph, const ArcCosts& costs,
              const Task& task = {});

    const std::shared_ptr<const Disassembly>& disassembly() const { return disassembly_; }
    std::size_t shortcutCount() const { return parts_.size(); }

    /// Calls `visit(arc)` for the arcs that a shortcut stands for, in order.
    template <class Visit>
    void unpack(ShortcutId shortcut, Visit&& visit) const
    {
        for (; parts_[shortcut].second != isArc; shortcut = parts_[shortcut].second)
            unpack(parts_[shortcut].first, visit);
        visit(toId<ArcId>(parts_[shortcut].first));
    }

    /// Hands the travellers on every shortcut down to its arcs in one pass, by `add(arc, travellers)`.
    template <class Add>
    void unpackFlow(std::vector<std::uint64_t> flow, Add add) const
    {
        for (std::size_t shortcut = 0; shortcut < flow.size(); ++shortcut) {
            if (flow[shortcut] == 0)
                continue;
            if (const auto [first, second] = parts_[shortcut]; second == isArc) {
                add(toId<ArcId>(first), flow[shortcut]);
            } else {
                flow[first] += flow[shortcut];
                flow[second] += flow[shortcut];
            }
        }
    }

private:
    friend class HierarchySearch;

    static constexpr ShortcutId isArc = std::numeric_limits<ShortcutId>::max();

    /// Two shortcuts, both with higher ids; or an arc and `isArc`.
    struct Parts {
        std::uint32_t first = 0;
        ShortcutId second = isArc;
    };

    /// Every upper end is an ancestor, and so is known by its depth alone.
    struct Rung {
        Cost cost;
        std::uint32_t depth;
        ShortcutId shortcut;
    };

    /// The shortcuts that lie on some shortest path, by the place that they belong to.
    struct Rungs {
        std::vector<std::uint32_t> starts{0};
        std::vector<Rung> items;
    };

    std::vector<EdgeCosts> findWays(const Graph& graph, const ArcCosts& costs, const Task& task);

    std::shared_ptr<const Disassembly> disassembly_;
    std::vector<Parts> parts_;
    /// Upwards, then downwards.
    std::array<Rungs, 2> rungs_;
    std::size_t height_ = 0;
};

/// Answers one trip after another. It needs no queue: it visits the ancestors of both ends in turn.
class HierarchySearch {
public:
    explicit HierarchySearch(const Hierarchy& hierarchy);

    /// The cost, or `unreachable`.
    Cost run(VertexId source, VertexId target);

    /// Of the last run, in the order that they are driven.
    const std::vector<Hierarchy::ShortcutId>& shortcuts() const { return shortcuts_; }
    std::size_t settledCount() const { return settled_; }
    /// The shortcuts by which the last run reached vertices, from its source or into its target.
    std::vector<Hierarchy::ShortcutId> searched(bool fromSource) const;

private:
    using Place = Disassembly::Place;

    /// Indexed by depth, which keeps all labels within the nearest cache.
    struct Climb {
        std::vector<Cost> costs;
        /// The depth that a label came from, and beneath it the shortcut.
        std::vector<std::uint64_t> parents;
        std::size_t startDepth = 0;
    };

    void relax(std::size_t side, Place place, std::size_t depth, Cost below);
    void readPath(std::size_t meeting);

    const Hierarchy& hierarchy_;
    std::array<Climb, 2> climbs_;
    std::vector<Hierarchy::ShortcutId> shortcuts_;
    std::size_t settled_ = 0;
};

} // namespace wayfront
