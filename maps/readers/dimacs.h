#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

bool looksLikeDimacs(const TextFile& file);

/// DIMACS's arcs ("p sp") and edges ("p edge"), and PACE's edges ("p tw"). A .co file beside it gives the
/// coordinates.
Network readDimacs(const TextFile& file, const ReadContext& context);

} // namespace wayfront
