#pragma once

#include "core/routing/travel_times.h"

namespace wayfront {

/// The times, in seconds after midnight, between which trips will leave.
struct DepartureWindow {
    double first = 0;
    double last = secondsPerDay;

    bool operator==(const DepartureWindow&) const = default;
};

/// Lets landmarks be measured at the speeds of the rush hour, and still bound any trip at any time.
///
/// Each profile has a reference speed: its best in the window. The clock runs, at each moment, at the
/// greatest ratio of any road's speed to its reference. So it moves on by at least an arc's time at reference
/// speed while that arc is driven, whenever that is. A search that orders by this clock has consistent
/// bounds.
class PaceClock {
public:
    PaceClock(const TravelTimes& times, const Speeds& speeds, DepartureWindow window);

    /// What the clock counts, at least, over each arc.
    const ArcCosts& leastCosts() const { return leastCosts_; }

    Cost reading(Cost time) const
    {
        const Cost interval = time / intervalTicks_;
        const Interval& now = intervals_[static_cast<std::size_t>(interval % intervalsPerDay)];
        return interval / intervalsPerDay * perDay_ + now.reading +
               static_cast<Cost>(static_cast<double>(time % intervalTicks_) * now.pace);
    }

    /// For a trip that takes no notice of the time of day.
    Cost freeFlowReading(Cost elapsed) const
    {
        return static_cast<Cost>(static_cast<double>(elapsed) * freeFlowPace_);
    }

private:
    static constexpr int intervalsPerDay = 288;

    struct Interval {
        Cost reading = 0;
        double pace = 0;
    };

    Cost intervalTicks_;
    std::array<Interval, intervalsPerDay> intervals_;
    Cost perDay_ = 0;
    double freeFlowPace_ = 0;
    ArcCosts leastCosts_;
};

} // namespace wayfront
