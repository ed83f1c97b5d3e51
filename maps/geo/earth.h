#pragma once

#include "core/graph/geometry.h"

namespace wayfront {

/// Metres on the WGS 84 ellipsoid, between points in longitude and latitude.
double metresBetween(Point from, Point to);
double metresAlong(std::span<const Point> line);

/// Web Mercator, in metres at the equator: the plane of every tiled map.
Point toMercator(Point lonLat);
Point fromMercator(Point mercator);

/// The metres on the ground, east to west, that one Mercator metre covers there.
double groundScaleAt(Point mercator);

} // namespace wayfront
