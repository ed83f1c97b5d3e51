#pragma once

#include "core/bicliques/enumeration.h"
#include "core/graph/graph.h"
#include "core/graph/hypergraph.h"

namespace wayfront {

enum class SubmatrixMethod {
    automatic,
    /// Soldatenko's: every subset of every hyperedge, or of the dual's if those are fewer. 2^Δ for each.
    hFindMcs,
    /// Kuznetsov's, which goes from one closed set to the next.
    closeByOne
};

/// HFindMCS while hyperedges are small, and Close-by-One once Δ is large.
SubmatrixMethod chooseSubmatrixMethod(const Hypergraph& hypergraph);

/// Sees each set of rows that is tried, with the columns that hold all of it.
using SubmatrixObserver = std::function<void(Side rows, Side columns, bool maximal)>;

/// The maximal all-ones submatrices with both sides non-empty, each once, as rows and then columns.
/// Throws std::length_error if HFindMCS is asked for and would need more than 2^32 subsets.
/// With an observer, the dual is never used, and the task must have one thread.
Enumerated findSubmatrices(const Hypergraph& hypergraph, SubmatrixMethod method, const SideSink& sink,
                           std::size_t limit = defaultResultLimit, const Task& task = {},
                           const SubmatrixObserver& observer = {});

/// A graph's adjacency matrix: rows are tails, and columns are heads.
Hypergraph adjacencyOf(const Network& network, const Graph& graph);

} // namespace wayfront
