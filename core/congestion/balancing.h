#pragma once

#include "core/congestion/link_loads.h"

namespace wayfront {

/// Shifts volume among the paths that are known, until what all pay beyond the cheapest of theirs is below
/// `enough`. That is far cheaper than looking for new paths. An empty path is kept, as it is often wanted
/// again, unless it costs many times `usualExcess` more than the best. That is what the mean driver pays too
/// much.
void balance(LinkLoads& loads, const PathPool& pool, std::span<Relation> relations, double enough,
             double usualExcess, const Task& task);

} // namespace wayfront
