#pragma once

#include "core/graph/network.h"
#include "maps/roads/road_tags.h"

#include <unordered_map>

namespace wayfront {

inline constexpr auto osmAttribution = "© OpenStreetMap contributors";

/// Gives a map what every map has: shapes, names, times and lengths.
class MapBuilder {
public:
    MapBuilder();

    /// Growing by doubling would touch twice the memory.
    void reserve(std::size_t vertices, std::size_t roads, std::size_t points);

    VertexId addVertex(std::string label, Point lonLat);
    /// `shape` runs from `from` to `to`, and is turned round if the road is one-way against it.
    RoadId addRoad(VertexId from, VertexId to, std::span<Point> shape, std::string label,
                   const CarRoad& tags);

    Network& network() { return network_; }
    Attribute& times() { return network_.attributes[0]; }
    Attribute& lengths() { return network_.attributes[1]; }

private:
    Network network_;
    std::unordered_map<std::string, std::uint32_t> names_{{"", 0}};
};

} // namespace wayfront
