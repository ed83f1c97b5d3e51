#pragma once

#include <algorithm>
#include <vector>

namespace wayfront {

inline constexpr int secondsPerDay = 24 * 3600;

/// In seconds after midnight, up to but not including `until`, which may lie on the next day.
struct Hours {
    int from = 0;
    int until = 0;

    bool operator==(const Hours&) const = default;
};

inline constexpr Hours wholeDay{0, secondsPerDay};

/// When a road or a turn is shut. By default it never is.
struct Schedule {
    /// For a trip that has no time of day.
    bool atFreeFlow = false;
    /// For a trip that has one.
    std::vector<Hours> hours;

    static Schedule always() { return {true, {wholeDay}}; }

    bool allDay() const { return std::ranges::count(hours, wholeDay) > 0; }
    bool isAlways() const { return atFreeFlow && allDay(); }
    bool isNever() const { return !atFreeFlow && hours.empty(); }

    /// Afterwards it is shut whenever either was.
    void include(const Schedule& other)
    {
        atFreeFlow = atFreeFlow || other.atFreeFlow;
        hours.insert(hours.end(), other.hours.begin(), other.hours.end());
    }

    bool operator==(const Schedule&) const = default;
};

} // namespace wayfront
