#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

bool looksLikeDimacs(const TextFile& file);

/// The shortest-path format of the 9th DIMACS challenge. Each arc becomes a one-way road. A .co file beside
/// it gives the coordinates.
Network readDimacs(const TextFile& file, const ReadContext& context);

} // namespace wayfront
