#pragma once

#include "core/congestion/assignment.h"
#include "core/traffic/critical.h"
#include "core/traffic/impact.h"
#include "maps/writers/row_writer.h"

namespace wayfront {

/// One row for each arc.
void writeImpactTable(RowWriter& out, const Network& network, const TrafficRun& before, const Impact& impact);

/// One row for each trip.
void writeTripChangeTable(RowWriter& out, const Network& network, const TrafficRun& before,
                          const Impact& impact);

void writeCriticalTable(RowWriter& out, const Network& network, const Criticality& criticality);

/// One row for each arc. `before` may be null.
void writeAssignmentTable(RowWriter& out, const Network& network, const Graph& graph,
                          const Assignment& assignment, const Assignment* before);

} // namespace wayfront
