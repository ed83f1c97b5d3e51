#pragma once

#include "core/graph/network.h"
#include "maps/messages.h"
#include "maps/profile.h"
#include "maps/roads/tags.h"

namespace wayfront {

using OsmId = std::int64_t;

/// A turn restriction, as it holds for one traveller.
struct Restriction {
    OsmId id = 0;
    /// When its own turn is banned, and when every other is.
    Schedule bansItsTurn;
    Schedule bansOthers;
    std::vector<OsmId> from;
    /// It goes by this node, unless it goes by ways.
    OsmId via = 0;
    std::vector<OsmId> viaWays;
    std::vector<OsmId> to;
};

/// Without its id and its members. Nothing if its tags never bind the traveller.
std::optional<Restriction> restrictionFrom(const TagLookup& tag, const ProfileRules& rules,
                                           Warnings& warnings);

/// Adds the turns that the restrictions ban to the network that was built from their extract.
void applyRestrictions(std::span<const Restriction> restrictions, Network& network, Warnings& warnings);

} // namespace wayfront
