#pragma once

#include "maps/lists/adjacency_lists.h"

#include <span>

namespace wayfront {

/// What to make of "2 5", where nothing in the file tells a neighbour and its weight from two neighbours.
enum class BarePairs { neighbours, weightsIfAllAre, weights };

/// Fills in each row's neighbours from its text: "B C", "B, C", "B,3 C,4", "B(3), C(4)", "(B, 3)" and the
/// like. Returns whether bare numbers could have been read the other way. Throws FileError for a sign that is
/// no vertex.
bool parseNeighbours(AdjacencyLists& lists, std::span<const std::string_view> texts, BarePairs pairs,
                     const QString& fileName, const Task& task);

/// Whether a word is a piece of some notation, as "->", "{}" and "(1" are, and so no label.
bool isStrayToken(std::string_view word);

} // namespace wayfront
