#pragma once

#include "core/graph/network.h"
#include "maps/roads/node_tags.h"

namespace wayfront {

/// A node that matters, where one road passes or touches it.
struct NodeOnRoad {
    RoadId road = noRoad;
    /// Of the road's length, from its `from` end. It is exactly 0 or 1 at a junction.
    float share = 0;
    /// Whether the road runs against the nodes of its way.
    bool flipped = false;
    const NodeRules* rules = nullptr;
};

/// Adds the barriers, turning places and delays that the nodes make to the network's rules.
void applyNodes(Network& network, std::span<const NodeOnRoad> nodes, const ProfileRules& profile);

} // namespace wayfront
