#pragma once

#include "maps/messages.h"

#include <wayfront/support/task.h>

namespace wayfront {

inline constexpr std::size_t maxVertices = 50'000'000;

enum class Direction {
    /// Whatever the file says; an edge list that says nothing is undirected.
    asInFile,
    directed,
    undirected
};

enum class TableKind { detect, edges, adjacency, incidence };

struct ReadOptions {
    Direction direction = Direction::asInFile;
    /// The column that routes minimise. Empty lets the reader choose.
    QString weight;
    /// Empty detects it.
    QString encoding;
    bool serviceRoads = false;
    TableKind table = TableKind::detect;
    /// A table that could be an incidence matrix is taken for one.
    bool incidenceLikely = false;
    /// For a project: where its network is now.
    QString movedNetwork;
};

/// What every reader is handed beside its file.
struct ReadContext {
    const ReadOptions& options;
    Warnings& warnings;
    const Task& task;
};

} // namespace wayfront
