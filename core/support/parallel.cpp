#include "parallel.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace wayfront {

void parallelFor(std::size_t count, const Task& task, const std::function<void(std::size_t, unsigned)>& body)
{
    std::atomic<std::size_t> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;

    const auto work = [&](unsigned worker) {
        try {
            for (std::size_t item = next++; item < count; item = next++) {
                if (worker == 0)
                    task.report(static_cast<double>(item) / static_cast<double>(count));
                else
                    task.throwIfStopped();
                body(item, worker);
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
        }
    };

    {
        std::vector<std::jthread> helpers;
        for (unsigned worker = 1; worker < std::min<std::size_t>(task.threadCount(), count); ++worker)
            helpers.emplace_back(work, worker);
        work(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

void parallelForRanges(std::size_t count, std::size_t atOnce, const Task& task,
                       const std::function<void(std::size_t, std::size_t, unsigned)>& body)
{
    parallelFor((count + atOnce - 1) / atOnce, task, [&](std::size_t range, unsigned worker) {
        body(range * atOnce, std::min(count, (range + 1) * atOnce), worker);
    });
}

} // namespace wayfront
