#include "enclosure.h"

#include "maps/gis/gdal_scope.h"

#include <ogr_geometry.h>

namespace wayfront {
namespace {

void addBound(OGRMultiLineString& bounds, std::span<const Point> line, const Box& window)
{
    if (!window.meets(Box::around(line)))
        return;
    OGRLineString made;
    for (const Point point : line)
        made.addPoint(point.x, point.y);
    bounds.addGeometry(&made);
}

/// The outline of the face that holds the point, once the lines are cut where they cross.
std::vector<Point> faceAround(const OGRMultiLineString& bounds, Point lonLat)
{
    const OGRGeometryUniquePtr cut(bounds.Union(bounds.getGeometryRef(0)));
    const OGRGeometryUniquePtr faces(cut ? cut->Polygonize() : nullptr);
    if (!faces || !OGR_GT_IsSubClassOf(faces->getGeometryType(), wkbGeometryCollection))
        return {};
    const OGRPoint point(lonLat.x, lonLat.y);
    std::vector<Point> outline;
    for (const OGRGeometry* face : *faces->toGeometryCollection()) {
        if (!outline.empty() || !face->Intersects(&point))
            continue;
        for (const OGRPoint& corner : *face->toPolygon()->getExteriorRing())
            outline.push_back({corner.getX(), corner.getY()});
    }
    return outline;
}

} // namespace

Rings enclosureAround(const Network& network, Point lonLat, RoadRank lowestMain)
{
    const GdalScope gdal(QString{});
    constexpr double farthestMetres = 3000;
    const Box near = LocalPlane(lonLat).within(farthestMetres);
    const Box map = Box::around(network.shapes.points()).grown(1e-4);
    const Box window{{std::max(near.low.x, map.low.x), std::max(near.low.y, map.low.y)},
                     {std::min(near.high.x, map.high.x), std::min(near.high.y, map.high.y)}};
    if (!window.contains(lonLat))
        return {};
    OGRMultiLineString bounds;
    addBound(bounds,
             std::array{window.low, Point{window.high.x, window.low.y}, window.high,
                        Point{window.low.x, window.high.y}, window.low},
             window);
    for (const RoadId road : network.roads.ids()) {
        if (rankOf(network.roads[road].roadClass) <= lowestMain && !network.isAdded(road))
            addBound(bounds, network.shapes[toIndex(road)], window);
    }
    std::vector<Point> outline = faceAround(bounds, lonLat);
    const Box within = window.grown(-1e-7);
    if (std::ranges::all_of(outline, [&](Point corner) { return within.contains(corner); }))
        return ringsOf(std::move(outline));
    for (const LineKind kind :
         {LineKind::railway, LineKind::railwayBridge, LineKind::river, LineKind::shore}) {
        const Polylines& lines = network.backdrop->of(kind);
        for (std::size_t line = 0; line < lines.size(); ++line)
            addBound(bounds, lines[line], window);
    }
    return ringsOf(faceAround(bounds, lonLat));
}

} // namespace wayfront
