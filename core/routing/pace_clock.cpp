#include "pace_clock.h"

#include <algorithm>
#include <cmath>

namespace wayfront {

PaceClock::PaceClock(const TravelTimes& times, const Speeds& speeds, DepartureWindow window)
    : intervalTicks_(times.ticksAt(secondsPerDay) / intervalsPerDay)
{
    constexpr double typicalTripSeconds = 1800;
    constexpr double intervalSeconds = static_cast<double>(secondsPerDay) / intervalsPerDay;
    // A profile that no road has must not hurry the clock.
    std::vector<double> references(speeds.profiles.size());
    double greatestPace = 0;
    for (const ArcId arc : times.freeFlow().costs.ids()) {
        double& reference = references[times.profileOf(arc)];
        if (reference > 0)
            continue;
        const DayProfile& profile = speeds.profiles[times.profileOf(arc)];
        reference = profile.rangeWithin(window.first, window.last + typicalTripSeconds).second;
        freeFlowPace_ = std::max(freeFlowPace_, 1 / reference);
        double start = 0;
        for (Interval& interval : intervals_) {
            interval.pace = std::max(interval.pace,
                                     profile.rangeWithin(start, start + intervalSeconds).second / reference);
            greatestPace = std::max(greatestPace, interval.pace);
            start += intervalSeconds;
        }
    }
    for (Interval& interval : intervals_) {
        interval.reading = perDay_;
        perDay_ += static_cast<Cost>(std::ceil(static_cast<double>(intervalTicks_) * interval.pace));
    }

    // The margins cover every rounding, in an arrival and in two readings.
    const double margin = 2 + 2 * (greatestPace + freeFlowPace_);
    for (const ArcId arc : times.freeFlow().costs.ids()) {
        const double atReference =
            static_cast<double>(times.freeFlow().costs[arc]) / references[times.profileOf(arc)];
        leastCosts_.push_back(static_cast<Cost>(std::max(0.0, atReference * (1 - 1e-4) - margin)));
    }
}

} // namespace wayfront
