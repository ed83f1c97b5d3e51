#pragma once

#include "core/graph/network.h"
#include "maps/files/input_file.h"
#include "maps/read_options.h"

namespace wayfront {

bool looksLikeOsm(const InputFile& file);

/// The network of an extract in PBF or XML, for the profile of the options. Vertices are junctions, barriers
/// and the ends of ways, by rising node id.
Network readOsm(InputFile file, const ReadContext& context);

} // namespace wayfront
