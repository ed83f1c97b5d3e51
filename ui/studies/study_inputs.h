#pragma once

#include "edited_network.h"
#include "ui/settings/routing_settings.h"

namespace wayfront {

/// What a study that routes works on, besides its settings. The window, a command and a saved view each fill
/// this in. It never changes, so jobs share it freely.
struct StudyInputs {
    std::shared_ptr<const EditedNetwork> edited;
    Demand demand;
    /// May be null if no trip has a departure.
    std::shared_ptr<const Speeds> speeds;
    bool turnRestrictions = true;
    /// Of the choice of landmarks.
    std::uint64_t seed = defaultSeed;

    const Network& network() const { return edited->network(); }
    PlanCache& plans() const { return *edited->plans; }
};

/// For the first algorithm of the settings, with the scenario's edits and the speeds.
RoutingOptions routingOptions(const RoutingSettings& settings, const StudyInputs& inputs);

/// For searches at free flow with these edits, by time on a map. What they close for some hours is closed.
std::shared_ptr<const RoutingPlan> freeFlowPlan(const StudyInputs& inputs, const Edits& edits,
                                                const Task& task);

/// Throws Failure unless the network is a map.
void requireMap(const Network& network);

} // namespace wayfront
