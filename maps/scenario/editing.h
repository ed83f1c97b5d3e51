#pragma once

#include "maps/scenario/scenario.h"

namespace wayfront {

/// Makes an edit like `kind`, which names no roads, to these carriageways. Doing the same again takes it
/// back: if they all have that edit already, they lose it. Returns whether it was made, and not taken back.
///
/// A road has at most one edit of a kind, apart from closures in different directions or hours.
bool toggleEdit(Scenario& scenario, const Network& network, const Graph& graph, Edit kind,
                std::vector<Carriageway> ways);

/// The same, but it is never taken back.
void addEdit(Scenario& scenario, const Network& network, const Graph& graph, const Edit& kind,
             const std::vector<Carriageway>& ways);

/// A new road takes the other edits of itself along.
void removeEdit(Scenario& scenario, const Edit& edit);

/// The roads of the edit that closes one, if that edit is of a single street; so that a click reopens all of
/// it.
std::vector<Carriageway> closedWith(const Scenario& scenario, const Network& network, const Graph& graph,
                                    RoadId road);

} // namespace wayfront
