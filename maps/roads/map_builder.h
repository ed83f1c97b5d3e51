#pragma once

#include "maps/read_options.h"
#include "maps/roads/driving_side.h"
#include "maps/roads/node_effects.h"
#include "maps/roads/road_tags.h"

#include <unordered_map>

namespace wayfront {

inline constexpr auto osmAttribution = "© OpenStreetMap contributors";

/// Gives a map what every map has: shapes, names, times and lengths, and the rules for its traveller.
class MapBuilder {
public:
    explicit MapBuilder(const ReadOptions& options);

    /// Growing by doubling would touch twice the memory.
    void reserve(std::size_t vertices, std::size_t roads, std::size_t points);
    VertexId addVertex(std::string label, Point lonLat);
    /// `shape` runs from `from` to `to`, and is turned round if the road is one-way against it. `nodes` is
    /// empty, or has for each of its points the rules of the node there, or null. They must last until
    /// `finish`.
    RoadId addRoad(VertexId from, VertexId to, std::span<Point> shape, std::string label, const WayRules& way,
                   std::span<const NodeRules* const> nodes = {});
    void addClosedRoad(std::span<const Point> shape, std::string id, const WayRules& way);
    /// Once all roads are there.
    void noteJunctionsWithNoRoad();
    DrivingSideGuess& drivingSide() { return drivingSide_; }
    /// Once all roads are there, with their lengths.
    Network finish();

    Network& network() { return network_; }
    Attribute& times() { return network_.attributes[0]; }
    Attribute& lengths() { return network_.attributes[1]; }

private:
    ProfileRules profile_;
    DrivingSide side_;
    DrivingSideGuess drivingSide_;
    Network network_;
    std::unordered_map<std::string, std::uint32_t> names_{{"", 0}};
    std::unordered_map<std::string, std::uint32_t> numbers_;
    std::vector<NodeOnRoad> nodes_;
};

/// A ferry's duration is that of its whole way. This turns it into the speed of every piece.
void shareDuration(WayRules& way, double metres);

} // namespace wayfront
