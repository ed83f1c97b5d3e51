#include "key_sort.h"

#include <array>
#include <functional>
#include <numeric>

namespace wayfront {

void sortByHighHalf(std::vector<std::uint64_t>& keys)
{
    constexpr unsigned bits = 9;
    constexpr std::uint64_t mask = (1U << bits) - 1;
    const std::uint64_t used = std::reduce(keys.begin(), keys.end(), std::uint64_t{0}, std::bit_or());
    std::vector<std::uint64_t> sorted(keys.size());
    for (unsigned shift = 32; shift < 64 && used >> shift != 0; shift += bits) {
        std::array<std::size_t, mask + 2> starts{};
        for (const std::uint64_t key : keys)
            ++starts[(key >> shift & mask) + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (const std::uint64_t key : keys)
            sorted[starts[key >> shift & mask]++] = key;
        keys.swap(sorted);
    }
}

} // namespace wayfront
