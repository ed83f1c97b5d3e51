#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// The cost between each junction and the nearest of some places, at free flow and in the units of the cost.
/// It is infinite where there is no way.
using AccessCosts = IdVector<VertexId, double>;

/// From the places, as a fire engine goes, or `towards` them, as a pupil does.
AccessCosts findAccess(const RoutingPlan& plan, std::span<const Stop> places, bool towards);

struct AccessTotals {
    /// The junctions within the limit.
    std::size_t reached = 0;
    /// These two are of the junctions that have a way both times. Leaving out those that are cut off on only
    /// one side would make a closure look like a gain.
    double mean = 0;
    double worst = 0;
};

struct AccessChange {
    AccessTotals before;
    AccessTotals after;
    /// Within the limit before, and not after.
    std::vector<VertexId> pastLimit;
    /// They had a way before, and have none.
    std::vector<VertexId> cutOff;
    /// They have a way both times, and it is longer now.
    std::size_t slower = 0;
};

AccessChange compareAccess(const AccessCosts& before, const AccessCosts& after, double limit);

} // namespace wayfront
