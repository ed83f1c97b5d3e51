#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// A stretch of a route along roads of one name. Each edge of a plain graph that has no name stands alone.
struct Leg {
    std::vector<ArcId> arcs;
    /// In the units of the plan's cost.
    double cost = 0;
    /// 0 unless the network is a map.
    double metres = 0;
};

struct Directions {
    std::vector<Leg> legs;
    /// These two are 0 unless the network is a map. The time is that of the trip's own departure.
    double seconds = 0;
    double metres = 0;
};

Directions directionsFor(const Network& network, const RoutingPlan& plan, const Trip& trip,
                         const Route& route);

} // namespace wayfront
