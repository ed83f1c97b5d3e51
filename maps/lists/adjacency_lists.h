#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"

#include <unordered_set>

namespace wayfront {

struct Neighbour {
    std::string label;
    /// As it is written; empty if there is none.
    std::string weight;
};

/// One vertex of an adjacency list.
struct ListRow {
    std::size_t line = 0;
    std::string head;
    std::vector<Neighbour> neighbours;
};

using AdjacencyLists = std::vector<ListRow>;

/// The rows must outlive the set.
std::unordered_set<std::string_view> headsOf(const AdjacencyLists& lists);
/// Whether every neighbour has a row of its own.
bool isClosed(const AdjacencyLists& lists);
bool someNeighbourIsAHead(const AdjacencyLists& lists);
/// Whether every edge is in the lists of both its ends, with the same weight.
bool isSymmetric(const AdjacencyLists& lists);
bool hasMirroredEdge(const AdjacencyLists& lists);

QString notAVertexText(std::string_view word);

/// What a format means by lists in which no edge is listed at both ends.
enum class Unmirrored { directed, undirected };

/// Symmetric lists make an undirected graph, with each edge once. Lists that are partly so make a directed
/// one.
Network networkOfLists(const AdjacencyLists& lists, Unmirrored usual, const QString& fileName,
                       const ReadContext& context);

} // namespace wayfront
