#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

namespace wayfront {

/// The time that each turn of a map takes, from the angle between its roads.
class TurnTimer {
public:
    /// Both must outlive it.
    TurnTimer(const Network& network, const Graph& graph);

    double seconds(ArcId from, ArcId to) const;

private:
    const Network& network_;
    const Graph& graph_;
    /// The direction in which each road leaves its `from` end and its `to` end, in radians from the east.
    IdVector<RoadId, std::array<float, 2>> headings_;
    IdVector<VertexId, std::uint32_t> roadsAt_;
};

} // namespace wayfront
