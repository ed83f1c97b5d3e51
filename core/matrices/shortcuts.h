#pragma once

#include "core/matrices/disassembly.h"

namespace wayfront {

/// The costs of a Disassembly's edges under one metric: each is the cheapest way between its ends through
/// vertices that were removed before both. Arcs that another way beats are left out.
class Shortcuts {
public:
    using Place = Disassembly::Place;

    struct Shortcut {
        /// The end that the list does not belong to.
        Place other;
        /// On the path that it stands for, the vertex before its head.
        VertexId last;
        Cost cost;
    };

    Shortcuts(const Disassembly& disassembly, const Graph& graph, const ArcCosts& costs,
              const Task& task = {}, AssemblyObserver* observer = nullptr);

    /// From a removed vertex to its neighbours at removal, or from a core vertex to any other.
    std::span<const Shortcut> leaving(Place place) const { return leaving_.of(place); }
    /// Into a removed vertex, from its neighbours at removal.
    std::span<const Shortcut> entering(Place place) const { return entering_.of(place); }
    /// No finite distance, and no arc kept, is greater.
    Cost distanceBound() const { return distanceBound_; }

private:
    struct Lists {
        std::vector<std::size_t> starts;
        std::vector<Shortcut> items;

        Lists() = default;
        Lists(std::size_t count, const std::vector<std::pair<Place, Shortcut>>& owned);
        std::span<const Shortcut> of(Place place) const
        {
            return {items.data() + starts[place], items.data() + starts[place + 1]};
        }
    };

    Lists leaving_;
    Lists entering_;
    Cost distanceBound_ = 0;
};

} // namespace wayfront
