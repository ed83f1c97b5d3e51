#pragma once

#include "harness/files.h"

// Small towns on the equator. The first is for tests of demand and counts.
//
// Nine rows of nine junctions lie 0.002 degrees (222 m) apart, and the one in row r and column c is node
// 100 + 10r + c. Row 4 is High Street, the A1, which leaves the map at nodes 1 (west) and 2 (east). The rest
// are residential. A motorway passes to the north, from 3 to 5 and from 6 to 7, with a ramp from 4 to node
// 184.

namespace wayfront::test {

/// The path of its file. `more` is further OpenStreetMap XML.
QString townFile(const QString& more = {});
/// "west" and "east" are its halves, and "sea" lies beside it. `code` is the field with those names.
QString townZonesFile();
/// Six counts of an hour, of which "far" lies off the map.
QString townCountsFile();

/// Another town, of seven rows and columns as far apart, and with ids as above. Its edge is a ring of primary
/// roads (South, North, West and East Road), and row 3 is Southeast Main Boulevard, a primary road too.
/// Columns 1 and 5 are primary (West and East Cut), and all the rest are residential: Row 1, Column 2. Column
/// 3 is a bridge north of row 4. Bus 7 runs east along row 3, and there is a fire station at node 130. `more`
/// is further XML.
QString plannedTownFile(const QString& more = {});
/// A layer with one rectangle, between these rows and columns of either town.
QString townAreaFile(double south, double west, double north, double east);

} // namespace wayfront::test
