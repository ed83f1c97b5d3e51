#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

namespace wayfront {

/// Closed road of a map in one direction, with the road that leads to it and the one that leads on. All are
/// arcs of the network's own graph, in the order that they are driven.
struct Blockage {
    std::vector<ArcId> approach;
    std::vector<ArcId> closed;
    std::vector<ArcId> onward;
};

/// The stretches that these carriageways form, each along one street in one direction.
std::vector<Blockage> blockagesOf(const Network& network, const Graph& graph,
                                  std::span<const Carriageway> closed);

/// Whether two roads have one name or, with none, one number.
bool areOneStreet(const Network& network, RoadId first, RoadId second);

/// In radians, and above 0 to the left: how far a traveller turns from one arc of a map into the next.
double angleBetween(const Network& network, const Arc& from, const Arc& to);

double metresOf(const Network& network, const Graph& graph, std::span<const ArcId> arcs);

} // namespace wayfront
