#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace wayfront {

/// How often each 0xRRGGBB is used.
struct ColourCounts {
    void add(std::span<const std::uint32_t> pixels);

    std::unordered_map<std::uint32_t, std::size_t> counts;
};

/// A few colours that stand for many. Flat colours are kept exactly, and nothing is dithered, as a map is
/// mostly those and their blends.
class ColourTable {
public:
    ColourTable(const ColourCounts& used, std::size_t most);

    const std::vector<std::uint32_t>& colours() const { return colours_; }
    std::uint8_t nearest(std::uint32_t colour);

private:
    std::vector<std::uint32_t> colours_;
    /// For every colour: 0 until it is asked for, and then its answer and 1.
    std::vector<std::uint8_t> answers_;
};

} // namespace wayfront
