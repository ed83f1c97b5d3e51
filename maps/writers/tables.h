#pragma once

#include "maps/writers/csv_writer.h"

#include <wayfront/graph/network.h>
#include <wayfront/routing/reach.h>
#include <wayfront/traffic/analysis.h>
#include <wayfront/traversal/experiment.h>
#include <wayfront/traversal/recording.h>

// The table of each result, the same from the window and from the command line.

namespace wayfront {

/// Adds the cells road, source and target.
void addArc(CsvWriter& csv, const Network& network, const Arc& arc);

/// One row for each road, and for each vertex that has none. It reads back as an edge list.
void writeRoadTable(CsvWriter& csv, const Network& network);
/// One row for each vertex that each traversal reached.
void writeTraversalTable(CsvWriter& csv, const Network& network, const Graph& graph,
                         std::span<const std::shared_ptr<const TraversalRecording>> recordings);

void writeExperimentTable(CsvWriter& csv, std::span<const ExperimentResult> series);
/// One row for each road of the route.
void writeRouteTable(CsvWriter& csv, const Network& network, const RoutingPlan& plan, const Trip& trip,
                     const Route& route);
/// One row for each vertex that can be reached.
void writeIsochroneTable(CsvWriter& csv, const Network& network, const Isochrones& isochrones);
/// One row for each arc. A second run adds its count, and whether the road is a trunk road.
void writeFlowTable(CsvWriter& csv, const Network& network, std::span<const TrafficRun> runs,
                    const IdVector<RoadId, BusyIn>& trunkRoads);
/// One row for each trip of each run.
void writeTripTable(CsvWriter& csv, const Network& network, std::span<const TrafficRun> runs);
/// One row for each arc.
void writeSlowdownTable(CsvWriter& csv, const Network& network, const Graph& graph, const Speeds& speeds,
                        double timeOfDay);

/// The words that stand for these in tables, in JSON and on the command line. Scripts depend on them.
std::string_view keywordOf(Algorithm algorithm);
std::string_view keywordOf(RouteStatus status);
std::string_view keywordOf(Traversal traversal);

} // namespace wayfront
