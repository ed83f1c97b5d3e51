#pragma once

#include "core/graph/network.h"
#include "maps/geo/box_index.h"
#include "maps/geo/place.h"
#include "maps/messages.h"

#include <unordered_map>

namespace wayfront {

/// Turns what a user wrote into a vertex. The network must outlive it.
class VertexFinder {
public:
    explicit VertexFinder(const Network& network);

    /// `noVertex` if there is none.
    VertexId byLabel(std::string_view label) const;

    /// A label, or on a map "LAT,LON", a street, or two streets as in "High Street & Mill Lane". Throws
    /// Failure if there is no such vertex.
    VertexId find(std::string_view text, Warnings& warnings);
    /// The same, but "LAT,LON" stays a point if the traveller stops anywhere.
    Place findPlace(std::string_view text, Warnings& warnings);
    Place placeAt(Point lonLat, Warnings& warnings);

    /// The junction nearest to a place, with a warning if that is far. Throws Failure off a map or off the
    /// globe.
    VertexId snap(Point lonLat, Warnings& warnings);

private:
    void checkOnMap(Point lonLat) const;

    const Network& network_;
    std::unordered_map<std::string_view, VertexId> byLabel_;
    /// Those whose accents the file writes as characters of their own.
    std::unordered_map<std::string, VertexId> byComposedLabel_;
    std::optional<BoxIndex> byPlace_;
    /// What `byPlace_` holds: the vertices that have a road.
    std::vector<VertexId> indexed_;
};

/// As users write it: latitude first.
QString latLonText(Point lonLat);

} // namespace wayfront
