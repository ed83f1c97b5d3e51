#pragma once

#include "core/graph/metric.h"
#include "core/graph/spot.h"

#include <optional>

namespace wayfront {

struct Trip {
    static constexpr double unset = -1;

    VertexId source = noVertex;
    VertexId target = noVertex;
    /// How many travellers make it.
    std::uint32_t count = 1;
    /// Its line, if it came from a file.
    std::uint32_t line = 0;
    /// Seconds after midnight. Unset is free flow.
    double departure = unset;
    /// Its own limit on the first resource.
    double limit = unset;
    /// What `count` was rounded from, in a file that has fractions of travellers. Congestion goes by this.
    double exactCount = unset;

    /// Set for an end that lies along a road. See Stop.
    Spot sourceSpot;
    Spot targetSpot;

    static Trip between(const Stop& from, const Stop& to)
    {
        return {
            .source = from.junction, .target = to.junction, .sourceSpot = from.spot, .targetSpot = to.spot};
    }

    Stop from() const { return {source, sourceSpot}; }
    Stop to() const { return {target, targetSpot}; }
    double travellers() const { return exactCount == unset ? count : exactCount; }
    bool timed() const { return departure != unset; }
};

/// How much of each resource a route may use.
struct Limits {
    /// In the order of the plan's resources. A resource that has none here gets the slack.
    std::vector<double> amounts;
    /// A multiple of the least that any route between the trip's ends uses.
    double slack = 1.1;
    /// The exact solver gives up on a trip after this many labels. Each takes about 60 bytes.
    std::size_t labels = 10'000'000;

    bool operator==(const Limits&) const = default;
};

enum class RouteStatus : std::uint8_t { found, noPath, overLimit, tooManyLabels };

/// In ticks of the resource.
struct ResourceUse {
    Cost least = 0;
    Cost limit = 0;
    Cost used = 0;
};

struct Route {
    RouteStatus status = RouteStatus::noPath;
    /// In ticks of the plan's cost.
    Cost cost = 0;
    /// No route within the limits costs less. It is below `cost` only from RevTree.
    Cost lowerBound = 0;
    std::vector<ArcId> arcs;
    /// The size of the searches that found it.
    std::size_t settled = 0;
    /// Empty without limits, and when there is no path at all.
    std::vector<ResourceUse> resources;

    bool found() const { return status == RouteStatus::found; }

    /// Back to no route, keeping its memory.
    void clear()
    {
        status = RouteStatus::noPath;
        cost = lowerBound = 0;
        settled = 0;
        arcs.clear();
        resources.clear();
    }
};

/// How far above its lower bound a cost is, as a share of the bound. Nothing if only the bound is 0.
inline std::optional<double> gapOf(Cost cost, Cost lowerBound)
{
    if (lowerBound == 0)
        return cost == 0 ? std::optional(0.0) : std::nullopt;
    return static_cast<double>(cost - lowerBound) / static_cast<double>(lowerBound);
}

} // namespace wayfront
