#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"
#include "maps/text/decoding.h"

namespace wayfront {

/// A square of weights, with or without labels along its top and side. A symmetric one is undirected. Nothing
/// if the file is not plainly one, unless the options say that it is.
std::optional<Network> readAdjacencyMatrix(const TextFile& file, const ReadContext& context);

} // namespace wayfront
