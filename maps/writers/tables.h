#pragma once

#include "core/graph/network.h"
#include "core/routing/directions.h"
#include "core/routing/reach.h"
#include "core/traffic/analysis.h"
#include "core/traversal/experiment.h"
#include "core/traversal/recording.h"
#include "maps/writers/row_writer.h"

// The table of each result, the same from the window and from the command line.

namespace wayfront {

/// Each adds the cells that name a thing, and places the row there. For an arc they are road, source and
/// target.
void addArc(RowWriter& out, const Network& network, const Arc& arc);
void addVertex(RowWriter& out, const Network& network, VertexId vertex);
void addPair(RowWriter& out, const Network& network, VertexId source, VertexId target);

/// One row for each road, and for each vertex that has none. It reads back as an edge list.
void writeRoadTable(RowWriter& out, const Network& network);
/// One row for each vertex that each traversal reached.
void writeTraversalTable(RowWriter& out, const Network& network, const Graph& graph,
                         std::span<const std::shared_ptr<const TraversalRecording>> recordings);

void writeExperimentTable(RowWriter& out, std::span<const ExperimentResult> series);
/// One row for each road of the route.
void writeRouteTable(RowWriter& out, const Network& network, const Graph& graph,
                     const Directions& directions);
/// One row for each vertex that can be reached.
void writeIsochroneTable(RowWriter& out, const Network& network, const Isochrones& isochrones);
/// One row for each arc. A second run adds its count, and whether the road is a trunk road.
void writeFlowTable(RowWriter& out, const Network& network, std::span<const TrafficRun> runs,
                    const IdVector<RoadId, BusyIn>& trunkRoads);
/// One row for each trip of each run.
void writeTripTable(RowWriter& out, const Network& network, std::span<const TrafficRun> runs);
/// One row for each arc.
void writeSlowdownTable(RowWriter& out, const Network& network, const Graph& graph, const Speeds& speeds,
                        double timeOfDay);

/// The words that stand for these in tables, in JSON and on the command line. Scripts depend on them.
std::string_view keywordOf(Algorithm algorithm);
std::string_view keywordOf(RouteStatus status);
std::string_view keywordOf(Traversal traversal);

} // namespace wayfront
