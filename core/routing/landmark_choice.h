#pragma once

#include "core/routing/landmarks.h"

namespace wayfront {

/// Places landmarks in the largest strong component, each where those before it give the weakest bounds
/// (Goldberg and Werneck's "avoid"). The choice depends on the seed alone, and not on the threads.
Landmarks chooseLandmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count,
                          std::uint64_t seed, const Task& task = {});

/// Places them at random in the largest strong component, as AdaHeuris begins.
Landmarks randomLandmarks(const Graph& graph, const ArcCosts& leastCosts, std::size_t count,
                          std::uint64_t seed, const Task& task = {});

} // namespace wayfront
