#pragma once

#include "core/hierarchy/contraction_order.h"

namespace wayfront {

/// How the work of giving costs to a ContractionOrder is laid out. Like the order, it suits any costs.
struct TreeCells {
    using Rank = ContractionOrder::Rank;
    using Slot = std::uint16_t;

    /// A subtree of the elimination tree. The rest of the graph meets it only at its *boundary*, which is the
    /// upper neighbours of its first vertex.
    struct Cell {
        Rank first;
        Rank end;
    };

    /// An arc, with the slots of its ends.
    struct PlacedArc {
        ArcId arc;
        Slot tail;
        Slot head;
    };

    /// The order must have no core. Arcs that `graph` does not list count too, as another graph may.
    TreeCells(const ContractionOrder& order, const Graph& graph);

    /// The cell that holds a rank, or the number of cells if none does.
    std::size_t cellOf(Rank rank) const;

    /// By rank. The vertices that are in none are the *top*.
    std::vector<Cell> cells;
    /// A vertex's row and column in a small matrix. No vertex has the slot of one of its upper neighbours.
    std::vector<Slot> slots;
    /// For each edge, that of its upper end.
    std::vector<Slot> upperSlots;
    /// By the rank of their lower ends, and where those of each rank begin.
    std::vector<PlacedArc> arcs;
    std::vector<std::uint32_t> firstArcs;
    std::size_t slotCount = 0;
    std::size_t height = 0;
};

} // namespace wayfront
