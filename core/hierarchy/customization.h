#pragma once

#include "core/hierarchy/elimination.h"

#include <memory>

namespace wayfront {

/// The costs of a ContractionOrder, with what is needed to change a few of them quickly.
struct Customization {
    /// All that a cell and the top know of each other, for each two vertices of the cell's boundary.
    struct Boundary {
        std::shared_ptr<const std::vector<LowerPath>> crossings;
        std::shared_ptr<const std::vector<Cost>> distances;
    };

    ShortcutGraph graph;
    /// `infiniteCost` for those that the graph does not list.
    LargeVector<Cost> arcCosts;
    std::vector<Boundary> boundaries;
};

/// A cell is copied from a customization `like` this one, if there is one, unless one of its arcs or a
/// distance on its boundary has changed. That and the number of threads make no difference to the result.
Customization customize(const ContractionOrder& order, const TreeCells& cells, const Graph& graph,
                        const ArcCosts& costs, const Customization* like, const Task& task);

} // namespace wayfront
