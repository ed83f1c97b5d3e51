#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// The part of a route between two of its stops.
struct Section {
    Trip trip;
    Route route;
};

/// The best route for a trip that passes some stops in order. Where routes turn round only at dead ends, this
/// one leaves each stop facing the way that it came. If there is none, the last section is the one that
/// failed. `area` may be null.
std::vector<Section> routeVia(const RoutingPlan& plan, Router& router, const Trip& trip,
                              std::span<const Stop> vias, SearchedArea* area = nullptr);

/// As one route. A road that a via point divides is listed once for each part.
Route joinSections(std::span<const Section> sections);

} // namespace wayfront
