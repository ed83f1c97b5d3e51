#pragma once

#include "maps/graphs/coordinates.h"
#include "maps/graphs/declared_graph.h"

namespace wayfront {

/// A graph as OSMnx saves it, and as we do: edges have OpenStreetMap's tags and a shape, and a two-way street
/// is two arcs, which become one road again.
Network streetMapOf(const DeclaredGraph& graph, Coordinates coordinates, const ReadContext& context);

} // namespace wayfront
