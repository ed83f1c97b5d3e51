#pragma once

#include "maps/writers/csv_writer.h"

#include <wayfront/graph/network.h>
#include <wayfront/traffic/batch.h>
#include <wayfront/traversal/recording.h>

// The table of each result, the same from the window and from the command line.

namespace wayfront {

/// One row for each road, which reads back as an edge list.
void writeRoadTable(CsvWriter& csv, const Network& network);
/// One row for each vertex that each traversal reached.
void writeTraversalTable(CsvWriter& csv, const Network& network, const Graph& graph,
                         std::span<const TraversalRecording> recordings);
/// One row for each road of the route.
void writeRouteTable(CsvWriter& csv, const Network& network, const RoutingPlan& plan, const Route& route);
/// One row for each arc.
void writeFlowTable(CsvWriter& csv, const Network& network, const Graph& graph, const Traffic& traffic);

} // namespace wayfront
