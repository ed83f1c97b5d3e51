#pragma once

#include "core/graph/edits.h"

#include <cmath>

namespace wayfront {

/// The columns from which a plain graph's congestion is read.
inline constexpr std::string_view capacityAttribute = "capacity";
inline constexpr std::string_view bprFactorAttribute = "b";
inline constexpr std::string_view bprPowerAttribute = "power";
inline constexpr std::string_view tollAttribute = "toll";

/// The Bureau of Public Roads' function: time = free flow × (1 + factor × (volume / capacity)^power).
struct LinkTime {
    double freeFlow = 0;
    double capacity = 1;
    double factor = 0.15;
    double power = 4;
    /// What its toll and length add to the cost that drivers weigh, at any volume.
    double surcharge = 0;

    /// The delay at a volume, as a share of the free-flow time.
    double delayShare(double volume) const
    {
        const double load = volume / capacity;
        return factor * (power == 4 ? load * load * load * load : power == 1 ? load : std::pow(load, power));
    }

    double timeAt(double volume) const { return freeFlow * (1 + delayShare(volume)); }
    double costAt(double volume) const { return timeAt(volume) + surcharge; }
    /// The integral of the cost: this link's part of Beckmann's objective.
    double objectiveAt(double volume) const
    {
        return volume * (freeFlow * (1 + delayShare(volume) / (power + 1)) + surcharge);
    }

    double slopeAt(double volume) const
    {
        const double some = std::max(volume, capacity * 1e-9);
        return freeFlow * power * delayShare(some) / some;
    }
};

using LinkTimes = IdVector<ArcId, LinkTime>;

/// The time that drivers take one unit of toll, or of length, to be worth.
struct CostWeights {
    double toll = 0;
    double distance = 0;

    bool operator==(const CostWeights&) const = default;
};

/// In one direction: as the map says, or else as is usual for its class.
int lanesOf(const Road& road, bool reversed);
/// Vehicles an hour in one direction of a map's road, from its class and its lanes.
double capacityOf(const Road& road, bool reversed);

/// The free-flow time is the network's own cost.
/// Throws std::invalid_argument if the network is no map and has no capacities, or has one that is 0.
LinkTimes linkTimesOf(const Network& network, const Graph& graph, const Edits& edits, CostWeights weights);

} // namespace wayfront
