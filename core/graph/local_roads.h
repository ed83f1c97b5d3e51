#pragma once

#include "core/graph/network.h"

namespace wayfront {

/// A public road that can be reached, or left, only by a road for local traffic must count as one too, or no
/// trip could use it. Returns `localOnly` with those roads added.
std::vector<Carriageway> withRoadsBehindLocalOnes(const Network& network);

} // namespace wayfront
