#pragma once

#include "core/graph/network.h"
#include "maps/osm/extract.h"

namespace wayfront {

/// Whether a restriction's tags allow only its turn, or ban it. Nothing, and a warning, if they do neither
/// for a car at all hours.
std::optional<bool> allowsOnlyItsTurn(const TagLookup& tag, Warnings& warnings);

/// The turns that the restrictions ban in the network that was built from their extract.
std::vector<Turn> bannedTurnsOf(std::span<const OsmExtract::Restriction> restrictions, const Network& network,
                                Warnings& warnings);

} // namespace wayfront
