#pragma once

#include "core/routing/plan.h"
#include "setting_list.h"
#include "suggestions.h"

namespace wayfront {

/// How trips are routed, in every study that routes.
struct RoutingSettings {
    Algorithm algorithm = RoutingOptions().algorithm;
    /// A second algorithm for the same trips.
    std::optional<Algorithm> beside;
    /// Empty for the network's own.
    std::string cost;
    /// What is limited. `limits.amounts` is in the same order.
    std::vector<std::string> resources;
    Limits limits;
    std::optional<std::size_t> landmarks;
    std::size_t period = RoutingOptions().period;
    LowerBounds bounds = RoutingOptions().bounds;
    /// Whether trips leave at `depart`, and not at free flow.
    bool timed = false;
    /// Seconds after midnight.
    int depart = 8 * 3600;

    SettingList list();
    void suit(const Suggestions& suggestions);

    const std::string& costIn(const Network& network) const { return network.costOrOwn(cost); }
    std::string firstResource(const Network& network) const
    {
        return resources.empty() ? defaultResource(network, costIn(network)) : resources.front();
    }
    /// Only time depends on the time of day. Off a map, any cost is taken for a time.
    bool costIsTime(const Network& network) const
    {
        return !network.geographic || costIn(network) == timeAttribute;
    }
    /// Whether costs are seconds, which a panel shows as minutes.
    bool costIsSeconds(const Network& network) const { return network.geographic && costIsTime(network); }
    std::optional<double> departure() const { return timed ? std::optional<double>(depart) : std::nullopt; }

    bool usesLimits() const { return takesLimits(algorithm) || (beside && takesLimits(*beside)); }
    /// Whether ALT was chosen, with fixed landmarks or moving ones.
    bool choosesAlt() const;
    /// A panel keeps the values of the rows that it hides. These are the settings without those values.
    RoutingSettings inUse(const Network& network) const;
};

} // namespace wayfront
