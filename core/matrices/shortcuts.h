#pragma once

#include "core/hierarchy/contraction_order.h"

namespace wayfront {

/// A ContractionOrder customized for assembly: each arc costs as much as the cheapest path between its ends
/// through vertices beneath both. Arcs that are on no shortest path are left out.
class Shortcuts {
public:
    using Rank = ContractionOrder::Rank;

    struct Shortcut {
        /// The end that the list does not belong to.
        Rank other;
        /// On the path that it stands for, the vertex before its head.
        VertexId last;
        Cost cost;
    };

    Shortcuts(const ContractionOrder& order, const Graph& graph, const ArcCosts& costs, const Task& task = {},
              AssemblyObserver* observer = nullptr);

    /// The upward arcs of a contracted vertex, or all arcs from a vertex of the core to another.
    std::span<const Shortcut> leaving(Rank rank) const { return leaving_.of(rank); }
    /// The downward arcs into a contracted vertex.
    std::span<const Shortcut> entering(Rank rank) const { return entering_.of(rank); }
    /// No finite distance, and no arc kept, is greater.
    Cost distanceBound() const { return distanceBound_; }

private:
    struct Lists {
        std::vector<std::size_t> starts;
        std::vector<Shortcut> items;

        Lists() = default;
        Lists(std::size_t count, const std::vector<std::pair<Rank, Shortcut>>& owned);
        std::span<const Shortcut> of(Rank rank) const
        {
            return {items.data() + starts[rank], items.data() + starts[rank + 1]};
        }
    };

    Lists leaving_;
    Lists entering_;
    Cost distanceBound_ = 0;
};

} // namespace wayfront
