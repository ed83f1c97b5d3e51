#pragma once

#include "core/graph/network.h"
#include "maps/geo/box_index.h"

namespace wayfront {

class LineSet;

/// Roads of one name joined end to end, since the piece between two junctions is seldom long enough for a
/// label.
struct Streets {
    Polylines lines;
    /// A road of each line, for its name and class. Lines of greater roads come first.
    std::vector<RoadId> roads;
    BoxIndex index;
};

/// `key` is `Road::name` or `Road::number`.
Streets joinStreets(const Network& network, const LineSet& roadLines, std::uint32_t Road::* key);

} // namespace wayfront
