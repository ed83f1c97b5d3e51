#pragma once

#include "core/graph/network.h"
#include "maps/demand/demand_file.h"
#include "maps/gis/features.h"

namespace wayfront {

/// A point or an area, in longitude and latitude.
struct Footprint {
    Point centre;
    /// Outer ones run anticlockwise, and holes clockwise. A point has none.
    std::vector<std::vector<Point>> rings;
    /// Only for `FeatureKind::any`.
    std::vector<Point> points;
    std::vector<std::vector<Point>> lines;

    bool contains(Point lonLat) const;
    Box bounds() const;
};

/// A layer of points or areas, or a table with coordinates.
struct ShapeTable {
    /// One for each row.
    std::vector<Footprint> shapes;
    /// Without the coordinates.
    Records fields;

    /// Those that hold numbers and are no ids.
    std::vector<std::size_t> amountColumns() const;
};

/// The file has coordinates on some grid, and does not say which.
class CrsNeeded : public FileError {
public:
    CrsNeeded(const QString& path, const QString& cause);
};

/// Throws FileError, as for a network that is no map, or CrsNeeded.
ShapeTable readShapes(DemandFile& file, const Network& network, const ReadContext& context,
                      FeatureKind kind = FeatureKind::places);

} // namespace wayfront
