#pragma once

#include "core/graph/network.h"

#include <optional>
#include <string_view>

namespace wayfront {

// What the cells and the headings of a table of counts mean.

/// From "N", "NB", "Southbound" or degrees. Nothing for both directions, and for what is not understood.
std::optional<double> bearingMeant(std::string_view cell, bool inDegrees);
bool meansBothWays(std::string_view cell);

inline constexpr int secondsInHour = 3600;
inline constexpr int usualPeakHour = 8;

/// When a count was made.
struct CountTime {
    /// Seconds after midnight.
    int start = 0;
    /// 0 if it is not said.
    int seconds = 0;
};

/// From "08:15", "07:00-10:00" or "AM peak". A time that spans the usual peak hour begins with it.
std::optional<CountTime> timeMeant(std::string_view text);
/// From "2024", "2024-05-14" or "14-May-24". 0 if it has none.
int yearMeant(std::string_view date);
/// The seconds that a heading such as "count_12h" names, or else 0.
int secondsNamed(std::string_view heading);
bool namesDailyCount(std::string_view heading);

/// Whether a class of vehicle, such as "HGV" or "Pedal cycle", is of the traveller's kind.
bool isClassOf(const Traveller& traveller, std::string_view cell);

} // namespace wayfront
