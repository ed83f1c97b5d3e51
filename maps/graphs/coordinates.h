#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// Where the vertices of a graph are.
struct Coordinates {
    QString fileName;
    /// Empty if some vertex has none.
    IdVector<VertexId, Point> places;
    /// Empty for a plain drawing.
    QString crs;
};

/// From a table with id,x,y or id,lat,lon, from DIMACS's .co or TNTP's node file, or from a layer of points.
Coordinates readCoordinates(const QString& path, const Network& network, const ReadContext& context);
Coordinates coordinatesIn(TextFile file, const Network& network, const ReadContext& context);

/// With a CRS, the graph becomes a map if it `mayBecomeMap`. It keeps its own cost.
void placeVertices(Network& network, Coordinates coordinates, bool mayBecomeMap, Warnings& warnings);

/// For a file that lies beside the network and was not asked for, so that a fault in it is only a warning.
/// Does nothing if the path is empty, or if the options name other coordinates.
void placeIfPossible(Network& network, const QString& path, bool mayBecomeMap, const ReadContext& context);

} // namespace wayfront
