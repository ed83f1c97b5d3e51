#pragma once

#include "core/demand/gates.h"
#include "core/demand/homes.h"
#include "core/routing/plan.h"

namespace wayfront {

/// How far a traveller usually goes: the `reach` of a Mass.
double usualReach(const Traveller& traveller);

/// The trips of a peak hour, from the map alone. Each has a fraction of travellers in its `exactCount`, and a
/// route in `plan`, which must be of the unedited network. Throws std::invalid_argument if there can be none.
std::vector<Trip> estimateTrips(const Network& network, const RoutingPlan& plan, std::span<const Home> homes,
                                std::span<const Gate> gates, std::uint64_t seed, const Task& task = {});

} // namespace wayfront
