#pragma once

#include "maps/scenario/scenario.h"

// From a scenario, which names roads as a file does, to edits in the ids of one network.

namespace wayfront {

struct AddedRoad {
    VertexId from = noVertex;
    VertexId to = noVertex;
    double cost = 0;
    /// If set, it is this one-way road turned round.
    RoadId against = noRoad;

    bool operator==(const AddedRoad&) const = default;
};

/// Appends the roads that a scenario needs and `added` lacks.
void collectAddedRoads(const Network& network, const Graph& graph, const Scenario& scenario,
                       std::vector<AddedRoad>& added);

/// A copy in which every road keeps its id.
Network withRoads(const Network& network, const std::vector<AddedRoad>& added);

struct ResolvedScenario {
    struct Match {
        /// What the edit closes, opens or changes.
        std::vector<Carriageway> ways;
        /// How many of its keys stand for nothing in this network.
        std::size_t missing = 0;
        /// It lets the traveller through, and so changes nothing.
        bool exempt = false;
    };

    Scenario scenario;
    /// With the added roads of other scenarios closed.
    Edits edits;
    /// For each edit of the scenario.
    std::vector<Match> matches;

    /// One line for each edit that does not match in full.
    QStringList mismatches() const;
};

/// `network` is one `withRoads` those added. Exemptions are those of its traveller, unless `exempting` names
/// another.
ResolvedScenario resolveScenario(const Network& network, const Graph& graph,
                                 const std::vector<AddedRoad>& added, const Scenario& scenario,
                                 std::optional<Profile> exempting = {});

/// Where one lane is left for both directions, which take turns at temporary signals.
inline constexpr double shuttleCapacity = 0.4;
inline constexpr double shuttleWaitSeconds = 30;

} // namespace wayfront
