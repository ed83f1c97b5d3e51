#pragma once

#include "core/graph/graph.h"
#include "core/graph/spot.h"
#include "maps/geo/box_index.h"
#include "ui/scene/line_set.h"
#include "ui/scene/street_marks.h"
#include "ui/scene/streets.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// What lies at a point of the screen.
struct Pick {
    Point place;
    /// At most one of these two is set.
    VertexId vertex = noVertex;
    RoadId road = noRoad;
    /// However far away it is.
    VertexId nearestVertex = noVertex;
    /// If it is on neither: an index into `Network::closedRoads`.
    std::optional<std::size_t> closedRoad;
};

/// A network laid flat: projected if it is a map, and laid out if it has no coordinates. It has no colours.
struct Drawing {
    Drawing(std::shared_ptr<const Network> source, const Task& task);
    /// For a network that is that of `base` with roads added. It shares the `sheet`.
    Drawing(Drawing base, std::shared_ptr<const Network> extended, const Task& task);

    std::shared_ptr<const Network> network;
    /// Only its identity matters. Drawings that share it are versions of one, and a camera stays put between
    /// them.
    std::shared_ptr<const void> sheet = std::make_shared<char>();
    /// Small enough to be drawn as in a textbook, with curved parallel edges.
    bool textbookSized = false;

    IdVector<VertexId, Point> vertices;
    /// Lines by RoadId, and dots by VertexId.
    std::shared_ptr<const LineSet> roads;
    std::shared_ptr<const LineSet> dots;
    Streets streets;
    /// These two are of a map only. The graph serves to name places.
    std::shared_ptr<const StreetMarks> marks;
    std::shared_ptr<const Graph> graph = std::make_shared<Graph>();
    Box bounds;

    /// Every road, with neighbours close together, which is what lets runs of strokes be culled.
    std::vector<RoadId> roadsByPlace;
    /// Whether traffic runs both ways along the road's line, on the road itself or on a twin.
    IdVector<RoadId, bool> sharesLine;
    BoxIndex roadIndex;
    BoxIndex vertexIndex;

    /// The median road, in world units.
    double typicalLength = 1;
    /// The size that a vertex can have without hiding its neighbours, in world units.
    double vertexRoom = 1;

    /// How far each vertex of a figure is drawn out to either side to hold its label, in diameters. Empty for
    /// any other network.
    IdVector<VertexId, double> stretches;
    /// From fewer pixels per unit than this, labels have no room inside, and every vertex is a circle.
    double stretchedFrom = 0;

    double stretchAt(VertexId vertex, const Camera& camera) const
    {
        return stretches.empty() || camera.pixelsPerUnit < stretchedFrom ? 0 : stretches[vertex];
    }
    /// The pixels per unit at which one pixel covers so many metres of a map.
    double scaleAt(double metresPerPixel) const;
    /// The closest that fitting a small area comes.
    double closestFit() const;
    /// How much wider than a city's the roads may stay from afar, as there are fewer of them.
    double sparseness() const;
    ZoomRule roadZoom() const;
    /// For strokes that carry a result, which must show from afar and not swell close by.
    ZoomRule resultZoom() const;
    /// The diameter of a vertex, for dots of width 1.
    ZoomRule vertexZoom() const;

    Pick pick(Point place, const Camera& camera) const;
    /// `share` is of its length, from its `from` end.
    Point pointAlong(RoadId road, double share) const;
    Point pointOf(const Stop& stop) const;
    /// From here inwards, barriers and closed roads are drawn.
    double streetScale() const { return scaleAt(3.5); }

private:
    void fitLabels();
    void shapeRoads(const Task& task);
};

} // namespace wayfront
