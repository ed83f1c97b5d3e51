#include "palette.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

constexpr std::uint32_t colourBits = 0xffffff;

double squaredDifference(std::uint32_t one, std::uint32_t other)
{
    const auto part = [&](unsigned shift) {
        return static_cast<double>((one >> shift) & 255U) - static_cast<double>((other >> shift) & 255U);
    };
    return 3 * part(16) * part(16) + 4 * part(8) * part(8) + 2 * part(0) * part(0);
}

} // namespace

void ColourCounts::add(std::span<const std::uint32_t> pixels)
{
    for (std::size_t first = 0, end = 0; first < pixels.size(); first = end) {
        while (end < pixels.size() && pixels[end] == pixels[first])
            ++end;
        counts[pixels[first] & colourBits] += end - first;
    }
}

// Each new colour is the one that is served worst so far, for how much it is used.
ColourTable::ColourTable(const ColourCounts& used, std::size_t most) : answers_(colourBits + 1)
{
    std::vector<std::pair<std::uint32_t, std::size_t>> all(used.counts.begin(), used.counts.end());
    std::ranges::sort(all);
    std::vector<double> errors(all.size(), 1e9);
    while (colours_.size() < std::min(most, all.size())) {
        std::size_t worst = 0;
        double greatest = -1;
        for (std::size_t index = 0; index < all.size(); ++index) {
            errors[index] = colours_.empty() ? errors[index]
                                             : std::min(errors[index],
                                                        squaredDifference(all[index].first, colours_.back()));
            if (const double harm = errors[index] * static_cast<double>(all[index].second); harm > greatest) {
                greatest = harm;
                worst = index;
            }
        }
        colours_.push_back(all[worst].first);
    }
}

std::uint8_t ColourTable::nearest(std::uint32_t colour)
{
    std::uint8_t& answer = answers_[colour & colourBits];
    if (answer == 0)
        answer = static_cast<std::uint8_t>(
            1 +
            std::ranges::min_element(
                colours_, {}, [colour](std::uint32_t each) { return squaredDifference(each, colour); }) -
            colours_.begin());
    return answer - 1;
}

} // namespace wayfront
