#pragma once

#include "core/graph/components.h"
#include "core/graph/search_graph.h"
#include "core/routing/trip.h"
#include "maps/geo/box_index.h"
#include "maps/geo/place.h"
#include "maps/messages.h"

namespace wayfront {

/// A place, and where it was put.
struct Located {
    Stop stop;
    /// From the place to the stop.
    double metresAway = 0;
    /// The nearest road, if it was passed over because it is cut off from the rest.
    RoadId passedOver = noRoad;
    /// It is cut off from the rest all the same, as no other road is near.
    bool cutOff = false;
};

/// Puts places on the nearest point of a road. It takes no notice of a scenario, so that a trip has the same
/// ends before and after. The network must outlive it.
class RoadFinder {
public:
    explicit RoadFinder(const Network& network);
    RoadFinder(const RoadFinder&) = delete;
    RoadFinder& operator=(const RoadFinder&) = delete;

    /// The stops of one route, in order. Where the nearest roads have no way between them, it prefers roads
    /// that are connected to the rest. A single place is taken for a source.
    std::vector<Located> locate(std::span<const Place> places) const;
    /// For places that are each both a source and a target.
    std::vector<Located> locateEach(std::span<const Place> places) const;

private:
    struct Needs {
        bool wayOut = false;
        bool wayIn = false;
    };

    std::optional<Located> nearest(Point lonLat, Needs needs, double withinMetres) const;
    Located nearest(const Place& place) const;
    Stop stopAt(RoadId road, double share) const;
    bool has(const Stop& stop, Needs needs) const;
    bool leadsTo(const Stop& source, const Stop& target) const;
    void connect(const Place& place, Needs needs, Located& located) const;

    const Network& network_;
    Graph graph_;
    SearchGraph streets_;
    Components strong_;
    /// By vertex of `streets_`: whether it has a way to the largest strong component, and a way from it.
    IdVector<VertexId, bool> reaching_;
    IdVector<VertexId, bool> reached_;
    BoxIndex index_;
};

/// Counts the places that were far from any road, or nearest to one that is cut off.
void warnOfPlacing(const Place& place, const Located& located, Warnings& warnings);

/// Gives trips their ends. It indexes the roads only once some end needs that.
class TripPlacer {
public:
    explicit TripPlacer(const Network& network) : network_(network) {}

    void place(Trip& trip, const std::array<Place, 2>& ends, Warnings& warnings);

private:
    const Network& network_;
    std::optional<RoadFinder> roads_;
};

} // namespace wayfront
