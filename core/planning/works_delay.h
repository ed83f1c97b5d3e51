#pragma once

#include "core/graph/schedule.h"

#include <array>
#include <span>

// From the delay of a peak hour to that of whole days of works.

namespace wayfront {

/// The traffic of each hour, as a share of a working day's peak hour.
using DayShape = std::array<double, 24>;

/// Round figures for a town, and no measurement.
inline constexpr DayShape workingDay{0.08, 0.05, 0.04, 0.04, 0.08, 0.2,  0.5,  0.88, 1,    0.76, 0.7,  0.72,
                                     0.74, 0.74, 0.8,  0.9,  1,    0.98, 0.76, 0.52, 0.38, 0.29, 0.21, 0.13};
inline constexpr DayShape weekendDay{0.16, 0.1, 0.07, 0.05, 0.06, 0.1,  0.18, 0.3,  0.44, 0.6,  0.72, 0.8,
                                     0.82, 0.8, 0.76, 0.74, 0.72, 0.68, 0.58, 0.46, 0.35, 0.27, 0.21, 0.13};

/// A stretch with a lane closed, in one direction. Its flows are vehicles an hour.
struct Bottleneck {
    double peakFlow = 0;
    double usualCapacity = 0;
    double capacity = 0;
    /// Drivers go another way sooner than wait longer than this.
    double longestWaitSeconds = 0;
};

struct DayDelay {
    /// How many peak hours' worth of traffic meets the works.
    double peakHours = 0;
    /// In vehicle-seconds.
    double queuing = 0;
};

/// For works that stand during some hours of one day. A queue grows while more come than can pass.
DayDelay delayOfDay(const DayShape& shape, Hours hours, std::span<const Bottleneck> bottlenecks);

} // namespace wayfront
