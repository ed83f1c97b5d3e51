#include "works_delay.h"

namespace wayfront {

DayDelay delayOfDay(const DayShape& shape, Hours hours, std::span<const Bottleneck> bottlenecks)
{
    const int minutes = ((hours.until - hours.from - 1 + secondsPerDay) % secondsPerDay + 1) / 60;
    const auto shareAt = [&](int minute) {
        return shape[static_cast<std::size_t>((hours.from / 60 + minute) / 60 % 24)];
    };
    DayDelay delay;
    for (int minute = 0; minute < minutes; ++minute)
        delay.peakHours += shareAt(minute) / 60;
    for (const Bottleneck& neck : bottlenecks) {
        double wait = 0;
        for (int minute = 0; minute < minutes; ++minute) {
            // What the whole road could not carry queues with or without the works.
            const double flow = std::min(neck.peakFlow * shareAt(minute), neck.usualCapacity);
            const double next =
                std::clamp(wait + 60 * (flow / neck.capacity - 1), 0.0, neck.longestWaitSeconds);
            delay.queuing += flow / 60 * (wait + next) / 2;
            wait = next;
        }
    }
    return delay;
}

} // namespace wayfront
