#pragma once

#include <wayfront/support/task.h>

#include <cstddef>

namespace wayfront {

/// Calls `body(item, worker)` for every item below `count`, where `worker` is below the task's thread count
/// and no two calls with one worker overlap. Rethrows the first exception, `Cancelled` included.
void parallelFor(std::size_t count, const Task& task, const std::function<void(std::size_t, unsigned)>& body);

/// The same for items that are too small to hand out one by one: `body(first, end, worker)` takes up to
/// `atOnce`.
void parallelForRanges(std::size_t count, std::size_t atOnce, const Task& task,
                       const std::function<void(std::size_t, std::size_t, unsigned)>& body);

} // namespace wayfront
