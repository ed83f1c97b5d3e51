#pragma once

#include "core/graph/network.h"
#include "maps/files/input_file.h"
#include "maps/read_options.h"

namespace wayfront {

bool looksLikeOsm(const InputFile& file);

/// The car network of an extract in PBF or XML. Vertices are junctions and the ends of ways, by rising node
/// id.
Network readOsm(InputFile file, const ReadContext& context);

} // namespace wayfront
