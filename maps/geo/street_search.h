#pragma once

#include "core/graph/network.h"
#include "maps/geo/street_words.h"

namespace wayfront {

/// Indices into `Network::names`: the name as it is typed, or else those that are the same but for case,
/// accents and abbreviations, or else those that have all of its words.
std::vector<std::uint32_t> namesCalled(const Network& network, const QString& text);

/// The roads with this id, on this OpenStreetMap way, or of the one street that `namesCalled` finds.
std::vector<RoadId> roadsCalled(const Network& network, const QString& text);

/// For an error about a name that is unknown: up to five that contain it or are a slip or two away, quoted.
QStringList namesLike(const Network& network, const QString& text);

/// The middle junction of a street, or for "High Street & Mill Lane" its junction nearest to the other. In
/// place of the & there may be ", near" or ", at". `noVertex` if a street is unknown.
VertexId junctionCalled(const Network& network, const QString& text);

} // namespace wayfront
