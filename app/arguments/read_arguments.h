#pragma once

#include "maps/read_options.h"
#include "options.h"

namespace wayfront {

/// The options that say how a file is read, for the window and for every command.
void declareReadOptions(Options& options, ReadOptions& read);

} // namespace wayfront
