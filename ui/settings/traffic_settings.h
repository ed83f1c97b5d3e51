#pragma once

#include "heat_style.h"
#include "routing_settings.h"

namespace wayfront {

enum class TrafficView { trips, sideBySide, trunkRoads, slowdown };

/// A batch of trips as a heatmap, or the speeds that they meet. The trips themselves are the project's.
struct TrafficSettings {
    TrafficView show = TrafficView::trips;
    RoutingSettings routing{.algorithm = Algorithm::hierarchy};
    HeatStyle style;

    SettingList list();
    bool ignoresScenario() const { return show == TrafficView::slowdown; }
    void suit(const Suggestions& suggestions) { routing.suit(suggestions); }
    /// After `show` has changed: takes the usual scale, on going to or from the slowdown.
    void suitScaleToView(TrafficView before);
    /// With the algorithms that `show` calls for; see also `RoutingSettings::inUse`.
    TrafficSettings inUse(const Network& network) const;
};

} // namespace wayfront
