#pragma once

#include "core/graph/ids.h"

// The loops over whole rows, in vector code. Distances are 32 bits wide where they fit, and 64 elsewhere.

namespace wayfront {

/// Any arc can be added to it without overflow.
template <class Distance>
inline constexpr Distance noDistance = std::numeric_limits<Distance>::max() / 2;

struct RowTotals {
    std::size_t reached = 0;
    long double sum = 0;
    std::int64_t farthest = 0;

    /// To the others that it reaches. 0 if there are none.
    double mean() const
    {
        return reached > 1 ? static_cast<double>(sum) / static_cast<double>(reached - 1) : 0;
    }
};

/// `row` becomes the least of `base` and `via + step`. `base` may be `row` itself.
void lowerRow(std::int32_t* row, const std::int32_t* base, const std::int32_t* via, std::int32_t step,
              std::size_t size);
void lowerRow(std::int64_t* row, const std::int64_t* base, const std::int64_t* via, std::int64_t step,
              std::size_t size);

/// The same in place, taking `viaBefore` into `before` wherever the way is better.
void lowerRow(std::int32_t* row, VertexId* before, const std::int32_t* via, const VertexId* viaBefore,
              std::int32_t step, std::size_t size);
void lowerRow(std::int64_t* row, VertexId* before, const std::int64_t* via, const VertexId* viaBefore,
              std::int64_t step, std::size_t size);

RowTotals totalsOf(const std::int32_t* row, std::size_t size);
RowTotals totalsOf(const std::int64_t* row, std::size_t size);

/// ORs one row of bits into another.
void uniteBits(std::uint64_t* row, const std::uint64_t* other, std::size_t words);
std::size_t countBits(const std::uint64_t* row, std::size_t words);

} // namespace wayfront
