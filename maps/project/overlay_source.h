#pragma once

#include "maps/demand/demand_file.h"

namespace wayfront {

/// As projects write them, in the order that new overlays take them.
inline constexpr std::array overlayColourKeywords{"purple", "black", "green", "red", "blue", "orange"};

/// A layer of the user's own that is drawn over the map. A project keeps its path, and reads it anew.
struct OverlaySource {
    /// Its `Choice::id` is the column of labels.
    DemandFile file;
    /// Its entry in the legend.
    QString title;
    /// A place in `overlayColourKeywords`.
    std::size_t colour = 0;
    bool labelled = true;
    bool shown = true;

    bool operator==(const OverlaySource&) const = default;
};

} // namespace wayfront
