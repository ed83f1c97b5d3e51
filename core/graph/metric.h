#pragma once

#include "core/graph/edits.h"

#include <string>
#include <string_view>

namespace wayfront {

/// A whole number of a Metric's ticks. Sums are exact, so algorithms agree to the last digit and ties are
/// real.
using Cost = std::int64_t;
using ArcCosts = IdVector<ArcId, Cost>;

/// All the arcs of a metric sum to less than this, which leaves room to add bounds to the cost of any path.
inline constexpr Cost maxTotalCost = Cost{1} << 60;
inline constexpr Cost unreachable = std::numeric_limits<Cost>::max();

/// One attribute of a network, as the cost of every arc of a graph.
struct Metric {
    std::string name;
    ArcCosts costs;
    /// A power of ten.
    double ticksPerUnit = 1;

    double toUnits(Cost cost) const { return static_cast<double>(cost) / ticksPerUnit; }
    /// The most ticks that stay within `units`, which must not be negative.
    Cost ticksWithin(double units) const;
    Cost total(std::span<const ArcId> arcs) const;
};

/// Ticks are thousandths for a map's time and length. Elsewhere they are the coarsest power of ten in which
/// every value is whole, or else the finest that fits. Throws std::invalid_argument for an unusable
/// attribute, or one with a value that is negative or too large for ticks.
Metric metricOf(const Network& network, const Graph& graph, std::string_view attribute,
                const Edits& edits = {});

/// The same for the few algorithms that can take negative costs.
Metric signedMetricOf(const Network& network, const Graph& graph, std::string_view attribute);

} // namespace wayfront
