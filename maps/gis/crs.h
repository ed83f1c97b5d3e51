#pragma once

#include "core/graph/geometry.h"

#include <QString>

namespace wayfront {

inline constexpr auto lonLatCrs = "EPSG:4326";

/// To longitude and latitude on WGS 84. `crs` is a code such as EPSG:3006, WKT, a PROJ string or `localCrs`,
/// and x is east whatever it says. Throws FileError, or Ambiguity if there is none or the points cannot be in
/// it.
void convertToLonLat(std::span<Point> points, const QString& crs, const QString& fileName);

} // namespace wayfront
