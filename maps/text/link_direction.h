#pragma once

#include "core/graph/network.h"
#include "maps/messages.h"

namespace wayfront {

/// The share of the edges that have a twin which runs the other way. Loops do not count. It is 0 if it is
/// plainly below `least`, which spares a large list from being sorted.
double mirroredShare(std::span<const Road> edges, double least = 0);

/// For a table or a layer with no column of directions: whether it is a traffic model's, with a row for each
/// direction of a road. `source` is the heading of its first end. Tells the user if so.
bool linksAreOneWay(std::string_view source, double mirrored, Warnings& warnings);

} // namespace wayfront
