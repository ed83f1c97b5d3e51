#pragma once

#include "core/bicliques/enumeration.h"
#include "core/graph/hypergraph.h"
#include "core/graph/network.h"
#include "core/graph/spot.h"
#include "core/matrices/all_pairs.h"
#include "core/matrices/reachability.h"
#include "core/matrices/weak_points.h"
#include "maps/writers/row_writer.h"

// A matrix has labels along its top and side, a row for each source, and an empty cell where there is no
// path.

namespace wayfront {

void writeDistanceMatrix(RowWriter& out, const Network& network, const Metric& metric,
                         const DistanceMatrices& matrices);
void writePredecessorMatrix(RowWriter& out, const Network& network, const DistanceMatrices& matrices);
void writeDistancesBetween(RowWriter& out, const Network& network, const Metric& metric,
                           std::span<const Stop> points, const std::vector<std::vector<Cost>>& rows);
void writeReachabilityMatrix(RowWriter& out, const Network& network, const Reachability& reachability);

/// One row for each vertex.
void writeCentralityTable(RowWriter& out, const Network& network, const Metric& metric,
                          const AllPairs& pairs);
void writeComponentTable(RowWriter& out, const Network& network, const Components& components);
void writeReachedTable(RowWriter& out, const Network& network, const IdVector<VertexId, bool>& reached);
void writeWeakPointTable(RowWriter& out, const Network& network, const WeakPoints& points);

/// The labels of a side, with a bar between them.
std::string labelsOfSide(const std::vector<std::string>& labels, Side side, std::string_view between = "|");
void writeSubmatrixTable(RowWriter& out, const Network& network, const Hypergraph& hypergraph,
                         const SidePairs& submatrices);

} // namespace wayfront
