#pragma once

#include "core/bicliques/enumeration.h"

#include <algorithm>
#include <string>

namespace wayfront {

/// What a biclique is on a road map, by section 4.5 of Soldatenko's thesis.
enum class StructureKind : std::uint8_t { block, junction, throughRoad, interchange, anomaly };

struct BicliqueShape {
    std::size_t larger = 0;
    std::size_t smaller = 0;

    static BicliqueShape of(Side first, Side second)
    {
        return {std::max(first.size(), second.size()), std::min(first.size(), second.size())};
    }
    /// As in "3x1".
    std::string name() const { return std::to_string(larger) + 'x' + std::to_string(smaller); }
    StructureKind kind() const;
    auto operator<=>(const BicliqueShape&) const = default;
};

} // namespace wayfront
