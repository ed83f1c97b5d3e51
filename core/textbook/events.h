#pragma once

#include "core/graph/metric.h"

#include <functional>

// The algorithms of a first course, written as a textbook has them. Each keeps all of its data in a state
// that the caller owns, and tells an observer after every change. An observer that throws therefore leaves
// the state exactly as it stood at that step.

namespace wayfront::textbook {

/// One step. Each algorithm says which kinds it sends, and what their values are.
struct Event {
    enum class Kind : std::uint8_t {
        /// The data is set up, or the work starts again from another vertex.
        start,
        /// A vertex, a pass or a path is taken up.
        take,
        /// An arc or a way changes what is known.
        improve,
        /// It is looked at, and changes nothing.
        refuse,
        /// It is passed over, as what it leads to is done with.
        skip,
        /// What was taken up is finished.
        leave,
        /// A part of the answer is found.
        find,
        end
    };

    Kind kind = Kind::start;
    VertexId vertex = noVertex;
    /// Where the algorithm stands as it looks at `vertex`.
    VertexId from = noVertex;
    ArcId arc = noArc;
    Cost value = 0;
    Cost before = unreachable;
    /// Which side, phase, pass or path it belongs to, from 0.
    std::uint32_t part = 0;
};

using Observer = std::function<void(const Event&)>;

/// The graph of a network, with the arcs of each vertex in the order of their heads.
Graph inVertexOrder(const Network& network, OneWays oneWays = OneWays::obey);

} // namespace wayfront::textbook
