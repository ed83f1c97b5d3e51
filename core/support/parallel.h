#pragma once

#include <wayfront/support/task.h>

#include <cstddef>

namespace wayfront {

/// Calls `body(item, worker)` for every item below `count`, where `worker` is below the task's thread count
/// and no two calls with one worker overlap. Rethrows the first exception, `Cancelled` included.
void parallelFor(std::size_t count, const Task& task, const std::function<void(std::size_t, unsigned)>& body);

} // namespace wayfront
