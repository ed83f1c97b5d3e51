#pragma once

#include "options.h"

namespace wayfront {

/// --max-memory, for the two analyses of all pairs. It also gives `bytes` its default.
void declareMemoryLimit(Options& options, std::size_t& bytes);

} // namespace wayfront
