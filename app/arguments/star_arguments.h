#pragma once

#include "core/generators/generators.h"
#include "options.h"

namespace wayfront {

/// The largest count that an option for making a graph takes.
inline constexpr auto mostOfAnything = static_cast<std::int64_t>(maxGeneratedEdges);

/// The options that shape a star of chains.
void declareStar(Options& options, StarShape& star);

} // namespace wayfront
