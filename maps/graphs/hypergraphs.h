#pragma once

#include "core/graph/hypergraph.h"
#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// hMETIS: "HYPEREDGES VERTICES [FORMAT]", then a line for each hyperedge.
Hypergraph readHmetis(const TextFile& file, const ReadContext& context);

/// Burmeister's formal context. Objects are the vertices, and attributes the hyperedges.
bool looksLikeContext(const TextFile& file);
Hypergraph readContext(const TextFile& file, const ReadContext& context);

/// FIMI: each line is a transaction, which is a hyperedge of whole-numbered items.
Hypergraph readFimi(const TextFile& file, const ReadContext& context);

/// A table of zeros and ones, with or without labels along its top and side. Rows are the vertices. Nothing
/// if the file is not plainly one, unless the options say that it is.
std::optional<Hypergraph> readIncidenceTable(const TextFile& file, const ReadContext& context);

/// The vertex graph, in which two vertices are joined if a hyperedge holds both. It keeps the hypergraph.
Network vertexGraphOf(Hypergraph hypergraph, const ReadContext& context);

} // namespace wayfront
