#pragma once

#include "maps/writers/result_layer.h"

namespace wayfront {

// Each throws FileError, and then leaves any old file as it was.

/// GeoPackage, with a layer for each kind of shape, or GeoJSON.
void writeGisFile(const QString& path, const ResultLayer& layer, Warnings& warnings, const Task& task);
/// Rows on lines are edges, and rows at points the fields of vertices. A row among several vertices is a
/// vertex of its own, joined to each.
void writeGraphml(const QString& path, const ResultLayer& layer, const Task& task);

} // namespace wayfront
