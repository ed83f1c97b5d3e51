#pragma once

#include "core/graph/network.h"

namespace wayfront {

/// What a network offers for the settings that have no sensible default without one, so that every tool can
/// show a result at once. Each settings struct takes what it needs in its `suit`.
struct Suggestions {
    std::shared_ptr<const Network> network;
    bool textbookSized = false;
    /// A good start for a traversal.
    VertexId central = noVertex;
    /// Two vertices that make a telling route.
    VertexId source = noVertex;
    VertexId target = noVertex;
};

} // namespace wayfront
