#pragma once

#include "core/graph/turn_graph.h"
#include "core/hierarchy/customization.h"

#include <memory>

namespace wayfront {

/// An order that contracts every vertex, and so suits any costs and any closures. It is null if that would
/// take too long, as it does for dense graphs but not for road networks.
std::shared_ptr<const ContractionOrder> orderForRouting(const Graph& graph, const Task& task = {});

/// The same for a graph with rules. It keeps the vertices of each junction together, so that one query serves
/// them all.
std::shared_ptr<const ContractionOrder> orderForRouting(const TurnGraph& turns, const Task& task = {});

/// A customizable contraction hierarchy (Dibbelt, Strasser and Wagner): a ContractionOrder with costs.
/// Between any two vertices, some shortest path takes only upward arcs and then only downward arcs.
class Hierarchy {
public:
    /// A shortcut is one direction of an edge of the order. It stands for an arc of the graph, or for a path
    /// of them. The upward one of edge e is 2e, and the downward one 2e + 1.
    using ShortcutId = std::uint32_t;

    /// `graph` may lack arcs of the graph that the order was made for.
    Hierarchy(std::shared_ptr<const ContractionOrder> contracted, const Graph& graph, const ArcCosts& costs,
              const Task& task = {});

    const std::shared_ptr<const ContractionOrder>& order() const { return order_; }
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
    template <class Distance>
    friend class HierarchySweep;

    static constexpr ShortcutId isArc = std::numeric_limits<ShortcutId>::max();

    /// What a shortcut unpacks into: two shortcuts with greater ids, or an arc of the graph and `isArc`.
    struct Parts {
        std::uint32_t first = 0;
        ShortcutId second = isArc;
    };

    /// Its upper end is an ancestor in the elimination tree, so its depth there is enough to name it.
    struct UpwardArc {
        Cost cost;
        std::uint32_t depth;
        ShortcutId shortcut;
    };

    /// The arcs that lie on some shortest path, listed by the rank of their lower ends.
    struct UpwardGraph {
        std::vector<std::uint32_t> starts{0};
        std::vector<UpwardArc> items;
    };

    /// Basic customization: gives each shortcut the cheapest path through vertices beneath both of its ends.
    std::vector<EdgeCosts> customize(const Graph& graph, const ArcCosts& costs, const Task& task);

    std::shared_ptr<const ContractionOrder> order_;
    std::vector<Parts> parts_;
    /// The upward arcs, for the search from a source; then the downward arcs reversed, for that from a
    /// target.
    std::array<UpwardGraph, 2> upward_;
    std::size_t height_ = 0;
};

/// The elimination-tree query, for one trip after another. It needs no queue, because it simply visits the
/// ancestors of both ends from the bottom up.
class HierarchySearch {
public:
    explicit HierarchySearch(const Hierarchy& hierarchy);

    /// A vertex where a path may begin or end, for a price.
    struct End {
        VertexId vertex;
        Cost cost;
    };

    /// The cost of the best path between any source and any target, if that is less than `bound`. Otherwise
    /// `unreachable`.
    Cost run(std::span<const End> sources, std::span<const End> targets, Cost bound = unreachable);
    /// The places in those lists of the ends of that path.
    std::size_t sourceUsed() const { return used_[0]; }
    std::size_t targetUsed() const { return used_[1]; }
    /// Of the last run, in the order that they are driven.
    const std::vector<Hierarchy::ShortcutId>& shortcuts() const { return shortcuts_; }
    std::size_t settledCount() const { return settled_; }
    /// The shortcuts by which the last run reached vertices, from its source or into its target.
    std::vector<Hierarchy::ShortcutId> searched(bool fromSource) const;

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
        /// The deepest of each group of ends. The others of a group are its ancestors, so one climb passes
        /// them all.
        std::vector<Rank> groups;
    };

    /// Stands in `parents` for a label that is an end's own. The low bits then hold the place of that end.
    static constexpr std::uint64_t fromEnd = std::uint64_t{0xffffffff} << 32U;

    bool isAbove(Rank upper, Rank lower) const
    {
        return upper <= lower && lower < hierarchy_.order_->subtreeEnd(upper);
    }
    void findGroups(UpwardSearch& search, std::span<const End> ends) const;
    void begin(UpwardSearch& search, Rank start, std::span<const End> ends) const;
    /// Lowers `least` and reads the path, if there is a better one.
    void climb(Cost& least);

    void relax(std::size_t side, Rank rank, std::size_t depth, Cost bound);
    void readPath(std::size_t meeting);

    const Hierarchy& hierarchy_;
    std::array<UpwardSearch, 2> searches_;
    std::vector<Hierarchy::ShortcutId> shortcuts_;
    std::size_t settled_ = 0;
    std::array<std::size_t, 2> used_{};
};

} // namespace wayfront
