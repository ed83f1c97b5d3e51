#include <wayfront/support/task.h>

#include <algorithm>
#include <thread>

namespace wayfront {

Task Task::stage(double from, double to) const
{
    Task part = silent();
    if (onProgress)
        part.onProgress = [whole = onProgress, from, to](double share) { whole(from + (to - from) * share); };
    return part;
}

unsigned Task::threadCount() const
{
    return threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
}

} // namespace wayfront
