#pragma once

#include <cstdint>
#include <vector>

namespace wayfront {

/// Sorts by the high 32 bits, and keeps the order of those that are equal there. It is a radix sort, and
/// several times quicker than one that compares.
void sortByHighHalf(std::vector<std::uint64_t>& keys);

} // namespace wayfront
