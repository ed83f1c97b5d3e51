#pragma once

#include "core/hierarchy/shortcut_graph.h"
#include "core/hierarchy/tree_cells.h"

// The two passes that give costs to the edges of a ContractionOrder. Both walk down the elimination tree and
// back, and keep the costs among the upper neighbours of the vertex at hand in a matrix, by their slots. So
// no edge is ever looked up, and the matrix stays in the cache.

namespace wayfront {

/// The cheapest way along one direction of an edge, through vertices beneath both of its ends.
struct LowerPath {
    /// Set in a `via` that is an arc of the graph, as that has all its bits turned over.
    static constexpr std::uint32_t byArc = 1U << 31U;

    Cost cost = infiniteCost;
    /// Otherwise it is the rank of the highest vertex on the way.
    std::uint32_t via = 0;
    /// The edge's place among those of its lower end, and the slot of its upper end.
    std::uint16_t edge = 0;
    TreeCells::Slot slot = 0;
};

/// The lower paths that exist, of the vertices of a cell or of the top.
struct LowerPaths {
    /// Where those of a vertex begin, where its downward ones do, and where they end.
    using Range = std::array<std::uint32_t, 3>;

    /// In the order of the ranks.
    std::vector<Range> ranges;
    std::vector<LowerPath> all;
};

/// Basic customization: eliminates vertices from the bottom up, and joins the neighbours of each through it.
class Eliminator {
public:
    using Rank = ContractionOrder::Rank;

    /// Arcs that are closed cost `infiniteCost`.
    Eliminator(const ContractionOrder& order, const TreeCells& cells, std::span<const Cost> arcCosts);

    void enter(Rank rank);
    void leave(Rank rank);
    /// The ways through the cell that has just been left, between each two vertices of its boundary.
    std::vector<LowerPath> takeCrossings(Rank first);
    void addCrossings(Rank first, std::span<const LowerPath> crossings);
    LowerPaths takeLowerPaths();

private:
    LowerPath& between(std::size_t from, std::size_t to) { return matrix_[from * cells_.slotCount + to]; }

    const ContractionOrder& order_;
    const TreeCells& cells_;
    std::span<const Cost> arcCosts_;
    std::vector<LowerPath> matrix_;
    /// What the vertices that have been entered found in their places of the matrix.
    std::vector<LowerPath> displaced_;
    /// Their places in `found_.ranges`.
    std::vector<std::size_t> entered_;
    LowerPaths found_;
    std::size_t foundCount_ = 0;
};

/// Perfect customization: finds the true distance along each edge from the top down, and keeps as shortcuts
/// only the lower paths that are no dearer.
class Pruner {
public:
    using Rank = ContractionOrder::Rank;

    Pruner(const ContractionOrder& order, const TreeCells& cells);

    /// Takes the lower paths of the vertices that will be entered.
    void begin(const LowerPaths& lowerPaths);
    void enter(Rank rank);
    void leave(Rank rank);
    /// Between each two vertices of a cell's boundary.
    std::vector<Cost> distancesAround(Rank first) const;
    void setDistancesAround(Rank first, std::span<const Cost> distances);
    /// Of the vertices entered, in order. The first part of each shortcut is still the `via` of its lower
    /// path.
    const ShortcutGraph& kept() const { return kept_; }

private:
    void prune(Rank rank, Slope slope);
    /// The distances from a slot, or to it.
    Cost* rowOf(Slope slope, std::size_t slot)
    {
        return &matrices_[static_cast<std::size_t>(slope)][slot * cells_.slotCount];
    }

    const ContractionOrder& order_;
    const TreeCells& cells_;
    /// A copy, as making it brings them into the cache far quicker than reading them out of order would.
    LowerPaths paths_;
    std::size_t enteredCount_ = 0;
    /// One is the transpose of the other.
    std::array<std::vector<Cost>, 2> matrices_;
    /// Of the vertex at hand, by slot.
    std::array<std::vector<Cost>, 2> distances_;
    std::vector<Cost> displaced_;
    ShortcutGraph kept_;
};

} // namespace wayfront
