#pragma once

#include "core/graph/network.h"

namespace wayfront {

struct EdgeShapes {
    Polylines lines;
    /// Whether an edge's line is also travelled the other way.
    IdVector<RoadId, bool> sharesLine;
};

/// Passes `bow` to the left of the straight line at its middle.
std::vector<Point> bowed(Point from, Point to, double bow);

/// Lines for edges that have no shape of their own. Loops are small circles. With `curves`, parallel edges
/// bow apart, and an edge bends around a vertex that it would seem to pass through.
EdgeShapes shapeEdges(const Network& network, const IdVector<VertexId, Point>& vertices, bool curves,
                      double vertexDiameter);

} // namespace wayfront
