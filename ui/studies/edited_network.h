#pragma once

#include "maps/scenario/resolve.h"
#include "ui/studies/plan_cache.h"

namespace wayfront {

/// A scenario, and the one that it is compared with, over a network that has the new roads of both. It never
/// changes, so jobs share it freely.
struct EditedNetwork {
    std::vector<AddedRoad> added;
    /// The unedited network itself, unless roads are added.
    std::shared_ptr<const OpenNetwork> open;
    std::shared_ptr<PlanCache> plans;
    ResolvedScenario before;
    ResolvedScenario after;

    const Network& network() const { return *open->network; }
    bool differs() const { return before.edits != after.edits; }
};

/// The network and the plans of `last`, which is of the same `base`, are kept if its new roads are the same.
std::shared_ptr<const EditedNetwork> applyScenarios(const std::shared_ptr<const OpenNetwork>& base,
                                                    const Scenario& before, const Scenario& after,
                                                    const EditedNetwork* last = nullptr);

} // namespace wayfront
