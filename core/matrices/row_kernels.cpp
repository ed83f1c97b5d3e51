#include "row_kernels.h"

#include "core/support/vector_clones.h"

#include <algorithm>
#include <bit>

namespace wayfront {
namespace {

template <class Distance>
[[gnu::always_inline]] inline void lowerDistances(Distance* row, const Distance* base,
                                                  const Distance* __restrict via, Distance step,
                                                  std::size_t size)
{
#pragma GCC ivdep
    for (std::size_t column = 0; column < size; ++column)
        row[column] = std::min<Distance>(base[column], via[column] + step);
}

template <class Distance>
[[gnu::always_inline]] inline void
lowerWithPredecessors(Distance* __restrict row, VertexId* __restrict before, const Distance* __restrict via,
                      const VertexId* __restrict viaBefore, Distance step, std::size_t size)
{
    for (std::size_t column = 0; column < size; ++column) {
        const Distance offer = via[column] + step;
        const VertexId offered = viaBefore[column];
        const VertexId kept = before[column];
        before[column] = offer < row[column] ? offered : kept;
        row[column] = std::min(offer, row[column]);
    }
}

} // namespace

WAYFRONT_VECTOR_CLONES
void lowerRow(std::int32_t* row, const std::int32_t* base, const std::int32_t* via, std::int32_t step,
              std::size_t size)
{
    lowerDistances(row, base, via, step, size);
}

WAYFRONT_VECTOR_CLONES
void lowerRow(std::int64_t* row, const std::int64_t* base, const std::int64_t* via, std::int64_t step,
              std::size_t size)
{
    lowerDistances(row, base, via, step, size);
}

WAYFRONT_VECTOR_CLONES
void lowerRow(std::int32_t* row, VertexId* before, const std::int32_t* via, const VertexId* viaBefore,
              std::int32_t step, std::size_t size)
{
    lowerWithPredecessors(row, before, via, viaBefore, step, size);
}

WAYFRONT_VECTOR_CLONES
void lowerRow(std::int64_t* row, VertexId* before, const std::int64_t* via, const VertexId* viaBefore,
              std::int64_t step, std::size_t size)
{
    lowerWithPredecessors(row, before, via, viaBefore, step, size);
}

WAYFRONT_VECTOR_CLONES
RowTotals totalsOf(const std::int32_t* row, std::size_t size)
{
    std::uint32_t reached = 0;
    std::uint64_t sum = 0;
    std::int32_t farthest = 0;
    for (std::size_t column = 0; column < size; ++column) {
        const std::int32_t finite = row[column] < noDistance<std::int32_t>;
        const std::int32_t distance = row[column] & -finite;
        reached += static_cast<std::uint32_t>(finite);
        sum += static_cast<std::uint32_t>(distance);
        farthest = std::max(farthest, distance);
    }
    return {reached, static_cast<long double>(sum), farthest};
}

RowTotals totalsOf(const std::int64_t* row, std::size_t size)
{
    RowTotals totals;
    for (std::size_t column = 0; column < size; ++column) {
        if (row[column] < noDistance<std::int64_t>)
            totals = {totals.reached + 1, totals.sum + static_cast<long double>(row[column]),
                      std::max(totals.farthest, row[column])};
    }
    return totals;
}

WAYFRONT_VECTOR_CLONES
void uniteBits(std::uint64_t* row, const std::uint64_t* other, std::size_t words)
{
    for (std::size_t word = 0; word < words; ++word)
        row[word] |= other[word];
}

WAYFRONT_VECTOR_CLONES
std::size_t countBits(const std::uint64_t* row, std::size_t words)
{
    std::size_t count = 0;
    for (std::size_t word = 0; word < words; ++word)
        count += static_cast<std::size_t>(std::popcount(row[word]));
    return count;
}

} // namespace wayfront
