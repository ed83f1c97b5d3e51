#pragma once

#include "core/graph/metric.h"

#include <span>

namespace wayfront {

/// The events of disassembly and assembly. They lie outside the inner loops, so they can be virtual.
class AssemblyObserver {
public:
    virtual ~AssemblyObserver() = default;

    virtual void removed(VertexId vertex, std::span<const VertexId> neighbours) = 0;
    /// A way between two neighbours of a removed vertex, through it. These follow all the removals.
    virtual void bypassed(VertexId via, VertexId from, VertexId to, Cost cost) = 0;
    /// The vertex's row is complete. The core's come first, and each other after its neighbours'.
    virtual void restored(VertexId vertex) = 0;
};

} // namespace wayfront
