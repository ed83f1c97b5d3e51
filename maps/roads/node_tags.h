#pragma once

#include "core/graph/schedule.h"
#include "maps/messages.h"
#include "maps/profile.h"
#include "maps/roads/tags.h"

namespace wayfront {

/// What a node's tags mean for one traveller.
struct NodeRules {
    /// What it is, such as "bollard", if it stops the traveller at some hour at least.
    std::string barrier;
    Schedule shut;
    /// It lets through only those who begin or end a trip behind it.
    bool localOnly = false;
    bool turningPlace = false;

    /// What holds the traveller up, if anything does.
    std::optional<Timing> control;
    /// Of its usual time. A signal for people crossing is green for traffic most of the time.
    double share = 1;
    /// Whether it faces those who go along its way, and those who go against it. Both, if it does not say.
    std::array<bool, 2> faces{true, true};
    bool saysDirection = false;
    /// A stop sign for every arm of its junction.
    bool allWays = false;
    /// It is for people who cross the road, and not for those who go along it.
    bool crossing = false;

    bool isBarrier() const { return !barrier.empty(); }
    bool matters() const { return isBarrier() || localOnly || turningPlace || control; }
};

NodeRules nodeRulesFrom(const TagLookup& tag, const ProfileRules& rules, Warnings& warnings);

} // namespace wayfront
