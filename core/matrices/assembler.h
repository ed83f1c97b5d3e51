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
    using Place = Disassembly::Place;

    struct Row {
        Distance* distances;
        /// Null unless predecessors were asked for.
        VertexId* before;
    };

    Assembler(const Disassembly& disassembly, const Shortcuts& shortcuts, std::size_t rowsKept,
              bool predecessors)
        : disassembly_(disassembly), shortcuts_(shortcuts), size_(disassembly.size()),
          stride_((size_ + 15) / 16 * 16), held_(rowsKept, Disassembly::noPlace),
          distances_(rowsKept * stride_), before_(predecessors ? rowsKept * stride_ : 0),
          nothing_(size_, noDistance<Distance>)
    {
    }

    /// Makes the rows above a place, before a run of places that begins there.
    void prepareFor(Place first)
    {
        std::vector<Place> missing;
        for (Place above = disassembly_.parentOf(first);
             above != Disassembly::noPlace && !holds(above) && missing.size() + 1 < held_.size();
             above = disassembly_.parentOf(above))
            missing.push_back(above);
        std::ranges::reverse(missing);
        for (const Place place : missing)
            make(place);
    }

    /// It lasts until the next call.
    Row make(Place place)
    {
        const auto leaving = shortcuts_.leaving(place);
        const Row row = rowAt(place);
        held_[slotOf(place)] = Disassembly::noPlace;
        if (place >= disassembly_.coreSize() &&
            std::ranges::all_of(leaving, [this](const Shortcut& arc) { return holds(arc.other); })) {
            assemble(place, row);
            descend(place + 1, disassembly_.subtreeEnd(place), row);
        } else {
            climb(place, row);
            descend(static_cast<Place>(disassembly_.coreSize()), static_cast<Place>(size_), row);
        }
        held_[slotOf(place)] = place;
        return row;
    }

private:
    using Shortcut = Shortcuts::Shortcut;

    std::size_t slotOf(Place place) const { return disassembly_.depthOf(place) % held_.size(); }
    bool holds(Place place) const { return held_[slotOf(place)] == place; }
    std::size_t columnOf(Place place) const { return toIndex(disassembly_.vertexAt(place)); }
    Row rowAt(Place place)
    {
        return {&distances_[slotOf(place) * stride_],
                before_.empty() ? nullptr : &before_[slotOf(place) * stride_]};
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

    void assemble(Place place, Row row)
    {
        const auto leaving = shortcuts_.leaving(place);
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
        set(row, columnOf(place), 0, noVertex);
    }

    /// Dijkstra's algorithm upwards and across the core: the paper's micro-solution.
    void climb(Place source, Row row)
    {
        clear(row);
        set(row, columnOf(source), 0, noVertex);
        queue_.clear();
        queue_.push(0, source);
        while (!queue_.empty()) {
            const Cost distance = queue_.leastKey();
            const Place place = queue_.pop();
            if (distance > row.distances[columnOf(place)])
                continue;
            for (const Shortcut& arc : shortcuts_.leaving(place)) {
                if (distance + arc.cost < row.distances[columnOf(arc.other)]) {
                    set(row, columnOf(arc.other), distance + arc.cost, arc.last);
                    queue_.push(distance + arc.cost, arc.other);
                }
            }
        }
    }

    void descend(Place first, Place end, Row row) const
    {
        for (Place place = first; place < end; ++place) {
            const std::size_t column = columnOf(place);
            Cost best = row.distances[column];
            VertexId before = row.before ? row.before[column] : noVertex;
            for (const Shortcut& arc : shortcuts_.entering(place)) {
                const Cost offer = row.distances[columnOf(arc.other)] + arc.cost;
                before = offer < best ? arc.last : before;
                best = std::min(best, offer);
            }
            set(row, column, best, before);
        }
    }

    const Disassembly& disassembly_;
    const Shortcuts& shortcuts_;
    std::size_t size_;
    std::size_t stride_;
    std::vector<Place> held_;
    LargeVector<Distance> distances_;
    LargeVector<VertexId> before_;
    std::vector<Distance> nothing_;
    SearchQueue<Cost, Place> queue_;
};

} // namespace wayfront
