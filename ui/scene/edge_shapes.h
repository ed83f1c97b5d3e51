#pragma once

#include "core/layout/vertex_shapes.h"

namespace wayfront {

struct EdgeShapes {
    Polylines lines;
    /// Whether an edge's line is also travelled the other way.
    IdVector<RoadId, bool> sharesLine;
};

/// Passes `bow` to the left of the straight line at its middle.
std::vector<Point> bowed(Point from, Point to, double bow);

/// Lines for edges that have no shape of their own. Loops are small circles. In a figure, which is what has
/// `stretches`, parallel edges bow apart, and an edge bends around the vertices that it would pass through.
EdgeShapes shapeEdges(const Network& network, const IdVector<VertexId, Point>& vertices,
                      const Stretches& stretches, double vertexDiameter);

} // namespace wayfront
