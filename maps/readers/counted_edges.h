#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// An edge list below its counts: a line "VERTICES EDGES", the two on a line each, or one of them alone.
/// Nothing if the counts do not agree with the rest. If they nearly do, it says so in `otherwise`, for the
/// caller to tell once it has read a plain edge list. Throws FileError.
std::optional<Network> readCountedEdges(const TextFile& file, const ReadContext& context,
                                        Warnings& otherwise);

/// An adjacency matrix below a line with its size. Nothing if the file is not so.
std::optional<Network> readCountedMatrix(const TextFile& file, const ReadContext& context);

} // namespace wayfront
