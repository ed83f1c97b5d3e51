#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// What pieces of a map come to, at free flow.
struct Measures {
    double metres = 0;
    double seconds = 0;
    /// The part of the seconds that is lost at signals, signs and turns.
    double delay = 0;
};

Measures measure(const Network& network, const RoutingPlan& plan, std::span<const Piece> pieces);

/// One road of a route, or the part of it that is covered.
struct RouteStep {
    /// Of the network's own graph.
    ArcId arc = noArc;
    /// Shares of the road's length, in the direction of travel.
    float from = 0;
    float to = 1;
    /// In the units of the plan's cost, with the turn into the road.
    double cost = 0;
};

/// A stretch of a route along roads of one name. Each edge of a plain graph that has no name stands alone.
struct Leg {
    std::vector<ArcId> arcs;
    /// In the units of the plan's cost.
    double cost = 0;
    /// 0 unless the network is a map.
    double metres = 0;
};

struct Directions {
    std::vector<RouteStep> steps;
    std::vector<Leg> legs;
    /// These three are 0 unless the network is a map. The time is that of the trip's own departure.
    double seconds = 0;
    double metres = 0;
    /// Lost at signals, signs and turns, at free flow.
    double delay = 0;

    /// Adds a route that begins where these end.
    void append(const Network& network, const RoutingPlan& plan, const Trip& trip, const Route& route);
};

Directions directionsFor(const Network& network, const RoutingPlan& plan, const Trip& trip,
                         const Route& route);

} // namespace wayfront
