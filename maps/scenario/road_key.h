#pragma once

#include "core/graph/graph.h"
#include "maps/geo/street_search.h"
#include "maps/geo/vertex_finder.h"

namespace wayfront {

/// One direction of a road, described well enough to be found again in a newer version of its file.
struct RoadKey {
    std::string id;
    /// Labels, in the direction meant.
    std::string from;
    std::string to;
    std::string name;
    /// On a map: where it starts, its middle and its end; and its length.
    std::vector<Point> course;
    double metres = 0;

    bool operator==(const RoadKey&) const = default;
};

RoadKey keyOf(const Network& network, Carriageway way);

/// Finds what keys stand for. The network and its graph must outlive it.
class RoadMatcher {
public:
    RoadMatcher(const Network& network, const Graph& graph) : network_(network), graph_(graph) {}

    /// Several if the road has been cut up since, and none if it is gone.
    std::vector<Carriageway> find(const RoadKey& key);

    /// Whether it is a way of this map that only other travellers use.
    bool isClosedAnyway(const RoadKey& key) const;
    /// By label, or on a map by the place of a junction that has none by it. `noVertex` if it is gone.
    VertexId endOf(const RoadKey& key, bool last);

private:
    std::vector<Carriageway> between(VertexId from, VertexId to, const RoadKey& key) const;
    std::vector<Carriageway> chainBetween(VertexId from, VertexId to, const RoadKey& key) const;
    std::vector<Carriageway> alongCourse(const RoadKey& key, double withinMetres) const;
    std::vector<Carriageway> exitsOf(VertexId vertex) const;
    bool belongsTo(RoadId road, const RoadKey& key) const;

    const Network& network_;
    const Graph& graph_;
    std::optional<VertexFinder> finder_;
};

/// As `roadsCalled`, but throws Failure, with names that come close, if there are none. It is empty only for
/// a road that is closed to the traveller anyway.
std::vector<RoadId> requireRoads(const Network& network, const QString& text);

} // namespace wayfront
