#pragma once

#include "core/routing/reach.h"
#include "routing_settings.h"

namespace wayfront {

enum class RouteMode { best, limited, isochrones };

/// One trip: its best route, its routes within a limit, or all that is within reach of its source.
struct RouteSettings {
    /// Where `limitPosition` stands for the least that a route can use, and for what the best route uses.
    static constexpr int leastPosition = 10;
    static constexpr int unconstrainedPosition = 95;
    static constexpr int usualPosition = 55;

    RouteMode find = RouteMode::best;
    Place from;
    Place to;
    /// Only the best route passes them.
    std::vector<Place> via;
    RoutingSettings routing;
    bool showSearch = false;
    /// Chooses the first limit on a scale from 0 to 100, which suits any trip. Without it, the first of
    /// `routing.limits.amounts` holds.
    std::optional<int> limitPosition = usualPosition;
    /// In the units of the cost. Without it, a round width is chosen.
    std::optional<double> bandWidth;
    std::size_t bands = defaultBands;

    SettingList list();
    void suit(const Suggestions& suggestions);
    /// With the algorithms that `find` calls for; see also `RoutingSettings::inUse`.
    RouteSettings inUse(const Network& network) const;
};

} // namespace wayfront
