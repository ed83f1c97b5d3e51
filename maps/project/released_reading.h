#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"

namespace wayfront {

/// Reads the network of a project of format version 1. Release 0.1 took any table for an edge list, and
/// numbered the junctions of a model's layer itself. The project names vertices and costs as they were then,
/// so where that differs, `options` are changed to keep it so. Throws FileError.
Network readAsReleased(const QString& source, ReadOptions& options, Warnings& warnings, const Task& task);

} // namespace wayfront
