#pragma once

#include "core/routing/directions.h"

#include <QStringList>

namespace wayfront {

/// Sentences on what a route's time hides: a ferry, a fast road for one without a motor, or a road that is
/// shut at some hours. `graph` is the network's.
QStringList routeNotes(const Network& network, const Graph& graph, const Directions& directions);

} // namespace wayfront
