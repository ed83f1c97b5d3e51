#pragma once

#include "core/routing/plan.h"

// The local streets between main roads, as a low-traffic neighbourhood is planned.

namespace wayfront {

/// A road, or the part of one that lies between its filters and its ends.
struct StreetPart {
    RoadId road = noRoad;
    /// Shares of its length, from its `from` end.
    float from = 0;
    float to = 1;
    /// To a main road, and from one.
    bool wayOut = false;
    bool wayIn = false;
};

/// Streets between which one can drive without using a main road.
struct TrafficCell {
    std::vector<StreetPart> parts;
    double metres = 0;
    /// The junctions where it meets a main road.
    std::vector<VertexId> borders;

    /// Whether all of its streets have one.
    bool hasExit() const { return std::ranges::all_of(parts, &StreetPart::wayOut); }
    bool hasEntry() const { return std::ranges::all_of(parts, &StreetPart::wayIn); }
};

/// A way through the streets, from one main road to another.
struct Shortcut {
    /// Of the network's own graph.
    std::vector<ArcId> arcs;
    double seconds = 0;
    /// Between the same two junctions, round by the other roads. Infinite if they have no way nearby.
    double secondsRound = 0;

    bool isQuicker() const { return seconds < secondsRound && std::isfinite(secondsRound); }
};

struct Neighbourhood {
    /// The largest first.
    std::vector<TrafficCell> cells;
    /// The quickest for each entrance and exit; those that save most come first, and those with no way round
    /// last. One that comes back to the road that it left counts only if it is quicker or shorter than that
    /// road.
    std::vector<Shortcut> shortcuts;

    std::size_t cellsWithoutExit() const;
    std::size_t cellsWithoutEntry() const;
    std::size_t quickerShortcuts() const;
};

/// `streets` are those of the neighbourhood, on a map; every other open road for cars that meets them is
/// taken for a main road. The plan has the edits, and time as its cost.
Neighbourhood findNeighbourhood(const Network& network, const RoutingPlan& plan,
                                std::span<const RoadId> streets, const Task& task = {});

} // namespace wayfront
