#pragma once

#include "core/matrices/row_kernels.h"
#include "core/matrices/shortcuts.h"
#include "core/routing/search_queue.h"
#include "core/support/large_pages.h"

namespace wayfront {

/// One thread's share of the assembly: rows of the two matrices, with columns in vertex order.
///
/// A vertex's row is the least, over its neighbours at removal, of their rows plus the shortcut to them, and
/// is then mended for the vertices beneath it. The paper fills a column too at each step, which is what makes
/// it slow. Those neighbours are all above it in the elimination tree, so going down the tree needs only one
/// row for each level. A row whose neighbours' rows are not at hand, such as one of the core, comes from a
/// search.
template <class Distance>
class Assembler {
public:
    using Rank = ContractionOrder::Rank;

    struct Row {
        Distance* distances;
        /// Null unless predecessors were asked for.
        VertexId* before;
    };

    Assembler(const ContractionOrder& order, const Shortcuts& shortcuts, std::size_t rowsKept,
              bool predecessors)
        : order_(order), shortcuts_(shortcuts), size_(order.size()), stride_((size_ + 15) / 16 * 16),
          held_(rowsKept, ContractionOrder::noRank), distances_(rowsKept * stride_),
          before_(predecessors ? rowsKept * stride_ : 0), nothing_(size_, noDistance<Distance>)
    {
    }

    /// Makes the rows of the ancestors of a vertex, before the rows from its rank on are made.
    void prepareFor(Rank first)
    {
        std::vector<Rank> missing;
        for (Rank above = order_.parentOf(first);
             above != ContractionOrder::noRank && !holds(above) && missing.size() + 1 < held_.size();
             above = order_.parentOf(above))
            missing.push_back(above);
        std::ranges::reverse(missing);
        for (const Rank rank : missing)
            make(rank);
    }

    /// It lasts until the next call.
    Row make(Rank rank)
    {
        const auto leaving = shortcuts_.leaving(rank);
        const Row row = rowAt(rank);
        held_[slotOf(rank)] = ContractionOrder::noRank;
        if (rank >= order_.coreSize() &&
            std::ranges::all_of(leaving, [this](const Shortcut& arc) { return holds(arc.other); })) {
            assemble(rank, row);
            sweepDownward(rank + 1, order_.subtreeEnd(rank), row);
        } else {
            searchUpward(rank, row);
            sweepDownward(static_cast<Rank>(order_.coreSize()), static_cast<Rank>(size_), row);
        }
        held_[slotOf(rank)] = rank;
        return row;
    }

private:
    using Shortcut = Shortcuts::Shortcut;

    std::size_t slotOf(Rank rank) const { return order_.depthOf(rank) % held_.size(); }
    bool holds(Rank rank) const { return held_[slotOf(rank)] == rank; }
    std::size_t columnOf(Rank rank) const { return toIndex(order_.vertexAt(rank)); }
    Row rowAt(Rank rank)
    {
        return {&distances_[slotOf(rank) * stride_],
                before_.empty() ? nullptr : &before_[slotOf(rank) * stride_]};
    }

    static void set(Row row, std::size_t column, Cost distance, VertexId before)
    {
        row.distances[column] = static_cast<Distance>(distance);
        if (row.before)
            row.before[column] = before;
    }

    void clear(Row row) const
    {
        std::ranges::copy(nothing_, row.distances);
        if (row.before)
            std::fill_n(row.before, size_, noVertex);
    }

    void assemble(Rank rank, Row row)
    {
        const auto leaving = shortcuts_.leaving(rank);
        const Distance* base = nothing_.data();
        if (leaving.empty())
            clear(row);
        for (const Shortcut& arc : leaving) {
            const Row via = rowAt(arc.other);
            const auto step = static_cast<Distance>(arc.cost);
            // The neighbour's own row knows no vertex before the neighbour.
            const bool direct = step < base[columnOf(arc.other)];
            if (!row.before)
                lowerRow(row.distances, base, via.distances, step, size_);
            else if (base == row.distances)
                lowerRow(row.distances, row.before, via.distances, via.before, step, size_);
            else {
                lowerRow(row.distances, base, via.distances, step, size_);
                std::copy_n(via.before, size_, row.before);
            }
            if (direct)
                set(row, columnOf(arc.other), step, arc.last);
            base = row.distances;
        }
        set(row, columnOf(rank), 0, noVertex);
    }

    /// Dijkstra's algorithm upwards and across the core: the paper's micro-solution.
    void searchUpward(Rank source, Row row)
    {
        clear(row);
        set(row, columnOf(source), 0, noVertex);
        queue_.clear();
        queue_.push(0, source);
        while (!queue_.empty()) {
            const Cost distance = queue_.leastKey();
            const Rank rank = queue_.pop();
            if (distance > row.distances[columnOf(rank)])
                continue;
            for (const Shortcut& arc : shortcuts_.leaving(rank)) {
                if (distance + arc.cost < row.distances[columnOf(arc.other)]) {
                    set(row, columnOf(arc.other), distance + arc.cost, arc.last);
                    queue_.push(distance + arc.cost, arc.other);
                }
            }
        }
    }

    void sweepDownward(Rank first, Rank end, Row row) const
    {
        for (Rank rank = first; rank < end; ++rank) {
            const std::size_t column = columnOf(rank);
            Cost best = row.distances[column];
            VertexId before = row.before ? row.before[column] : noVertex;
            for (const Shortcut& arc : shortcuts_.entering(rank)) {
                const Cost offer = row.distances[columnOf(arc.other)] + arc.cost;
                before = offer < best ? arc.last : before;
                best = std::min(best, offer);
            }
            set(row, column, best, before);
        }
    }

    const ContractionOrder& order_;
    const Shortcuts& shortcuts_;
    std::size_t size_;
    std::size_t stride_;
    std::vector<Rank> held_;
    LargeVector<Distance> distances_;
    LargeVector<VertexId> before_;
    std::vector<Distance> nothing_;
    SearchQueue<Cost, Rank> queue_;
};

} // namespace wayfront
