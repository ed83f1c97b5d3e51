#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

// The ways in which courses and libraries write a graph as lines of text. A reader that returns nothing has
// found that its format does not explain the file. Each throws FileError.

/// "A -> B", "A -- B" and the like, with or without weights.
std::optional<Network> readArrows(const TextFile& file, const ReadContext& context);

/// Adjacency lists that a colon or the weights mark as such: "A: B C", or "A B,3 C,4".
std::optional<Network> readMarkedLists(const TextFile& file, const ReadContext& context);

/// Adjacency lists of bare words, "A B C". If the file could as well be an edge list and that is likelier,
/// it says so in `otherwise`, for the caller to tell once it has read one.
std::optional<Network> readBareLists(const TextFile& file, const ReadContext& context, Warnings& otherwise);

/// NetworkX's edge list, "a b {'weight': 1}", and its multi-line adjacency list.
std::optional<Network> readNetworkxLines(const TextFile& file, const ReadContext& context);

/// A dictionary of neighbours or a list of edges, as Python or JSON writes them.
std::optional<Network> readLiteralGraph(const TextFile& file, const ReadContext& context);

/// Of a matrix in square brackets, as Python and NumPy print one: its plain rows. Unless `table` says that it
/// is a matrix, it must be square and have an empty diagonal.
std::optional<std::string> rowsOfLiteralMatrix(const TextFile& file, TableKind table);

/// The Trivial Graph Format: vertices, a line "#", and edges.
std::optional<Network> readTgf(const TextFile& file, const ReadContext& context);

/// graph6, and its relatives sparse6 and digraph6.
std::optional<Network> readGraph6(const TextFile& file, const ReadContext& context);

/// METIS: "VERTICES EDGES [FORMAT]", and then a line of neighbours for each vertex.
std::optional<Network> readMetis(const TextFile& file, const ReadContext& context);

/// As a textbook writes it: "V = {a, b}" and "E = {{a, b}}".
std::optional<Network> readSetNotation(const TextFile& file, const ReadContext& context);

} // namespace wayfront
