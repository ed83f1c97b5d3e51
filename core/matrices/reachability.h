#pragma once

#include "core/graph/components.h"
#include "core/graph/hypergraph.h"

#include <wayfront/support/task.h>

namespace wayfront {

class BitMatrix {
public:
    BitMatrix() = default;
    BitMatrix(std::size_t rows, std::size_t columns) : words_((columns + 63) / 64), bits_(rows * words_) {}
    static std::size_t bytesFor(std::size_t rows, std::size_t columns)
    {
        return rows * ((columns + 63) / 64) * 8;
    }

    bool empty() const { return bits_.empty(); }
    std::size_t words() const { return words_; }
    std::uint64_t* row(std::size_t index) { return &bits_[index * words_]; }
    const std::uint64_t* row(std::size_t index) const { return &bits_[index * words_]; }
    bool test(std::size_t index, std::size_t column) const
    {
        return (row(index)[column / 64] >> (column % 64) & 1U) != 0;
    }
    void set(std::size_t index, std::size_t column)
    {
        row(index)[column / 64] |= std::uint64_t{1} << (column % 64);
    }

private:
    std::size_t words_ = 0;
    std::vector<std::uint64_t> bits_;
};

struct Reachability {
    /// The diagonal included.
    std::uint64_t pairs = 0;
    /// Numbered so that no arc leads to a lower one.
    Components strong;
    /// The rounds of squaring that changed something.
    std::size_t rounds = 0;
    std::size_t matrixBytes = 0;

    /// Empty if it was not stored. Vertices of one strong component may share a row.
    BitMatrix bits;
    IdVector<VertexId, std::uint32_t> rowOf;
    IdVector<VertexId, std::uint32_t> columnOf;

    bool reaches(VertexId from, VertexId to) const { return bits.test(rowOf[from], columnOf[to]); }
};

/// For each strong component, those that an arc leads to from it.
IndexLists successorsOf(const Graph& graph, const Components& strong);

/// Knyazkova, Volchenskaya and Knyazkov's method: in each round every row, in parallel, becomes the OR of the
/// rows that it names. Throws std::length_error, with the size needed, if its rows do not fit in
/// `withinBytes`. `onRound` sees the matrix that each round begins with.
Reachability reachBySquaring(const Graph& graph, std::size_t withinBytes, const Task& task = {},
                             const std::function<void(const BitMatrix&)>& onRound = {});

/// One row for each strong component, a band of columns at a time. It counts the pairs of any graph, and
/// stores the matrix if that fits.
Reachability reachByCondensation(const Graph& graph, std::size_t storeWithinBytes, const Task& task = {});

} // namespace wayfront
