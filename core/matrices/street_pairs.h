#pragma once

#include "core/graph/search_graph.h"
#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"

// All pairs of junctions, where a route must keep to the rules of the streets. A best route then need not be
// made of best routes, and one junction may reach another without reaching all that that one does. So these
// work on the vertices of a SearchGraph, and gather the results by junction.

namespace wayfront {

enum class RowMethod { hierarchy, dijkstra };

/// A predecessor is the last junction before the end, but a chain of them may not be a route.
AllPairs findAllPairs(const SearchGraph& streets, const Metric& cost, RowMethod method,
                      std::size_t storeWithinBytes, const Task& task = {});

/// Rows and columns are `stops`, in ticks or `unreachable`.
std::vector<std::vector<Cost>> distancesBetween(const SearchGraph& streets, const Metric& cost,
                                                std::span<const Stop> stops, const Task& task = {});

/// In the network's own arcs. Nothing if there is none.
std::optional<std::vector<ArcId>> bestPath(const SearchGraph& streets, const Metric& cost, VertexId from,
                                           VertexId to);

/// The junctions that one reaches or, unless `forward`, that reach it.
IdVector<VertexId, bool> junctionsReached(const SearchGraph& streets, VertexId junction, bool forward);

/// A junction belongs to the largest strong component of the graph that it can both enter and be reached
/// from.
Components strongComponents(const SearchGraph& streets);

Reachability reachByCondensation(const SearchGraph& streets, std::size_t storeWithinBytes,
                                 const Task& task = {});

} // namespace wayfront
