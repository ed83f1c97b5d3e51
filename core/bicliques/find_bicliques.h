#pragma once

#include <wayfront/bicliques/enumeration.h>
#include <wayfront/graph/graph.h>

namespace wayfront {

/// HFindMIB: the maximal induced bicliques of the undirected simple graph, both sides non-empty, each once.
///
/// The smaller side comes first, or of equals the one with the least vertex, and the stream is in
/// lexicographic order. Throws std::length_error for an edge whose ends have more than 40,000 neighbours that
/// matter.
Enumerated findBicliques(const Graph& graph, const SideSink& sink, std::size_t limit = defaultResultLimit,
                         const Task& task = {});

} // namespace wayfront
