#pragma once

#include "core/graph/network.h"
#include "maps/geo/box_index.h"
#include "maps/messages.h"

#include <unordered_map>

namespace wayfront {

/// Turns what a user wrote into a vertex. The network must outlive it.
class VertexFinder {
public:
    explicit VertexFinder(const Network& network);

    /// `noVertex` if there is none.
    VertexId byLabel(std::string_view label) const;

    /// A label, or on a map "LAT,LON". Throws Failure if there is no such vertex.
    VertexId find(std::string_view text, Warnings& warnings);
    /// The junction nearest to a place, with a warning if that is far. Throws Failure off a map or off the
    /// globe.
    VertexId snap(Point lonLat, Warnings& warnings);

private:
    const Network& network_;
    std::unordered_map<std::string_view, VertexId> byLabel_;
    std::optional<BoxIndex> byPlace_;
};

} // namespace wayfront
