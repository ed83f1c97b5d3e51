#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// A table with one edge in each row. Every numeric column becomes an attribute.
Network readEdgeList(TextFile file, const ReadContext& context);

} // namespace wayfront
