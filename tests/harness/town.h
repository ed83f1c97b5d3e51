#pragma once

#include "harness/files.h"

// A small town on the equator, for tests of demand and counts.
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

} // namespace wayfront::test
