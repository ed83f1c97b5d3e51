#pragma once

#include "core/graph/schedule.h"
#include "maps/messages.h"

#include <functional>
#include <optional>
#include <span>

// OpenStreetMap's conditional tags, as in "no @ (Mo-Fr 07:00-09:00)". A departure has an hour but no date, so
// it is taken to be on a Wednesday that is no holiday.

namespace wayfront {

/// A value that takes the place of a tag's own at some hours.
struct Condition {
    std::string value;
    std::vector<Hours> hours;
};

/// Nothing unless it is made of weekdays and times. Empty if it never holds on that Wednesday.
std::optional<std::vector<Hours>> parseOpeningHours(std::string_view text);

/// The later ones win. Those that depend on anything else, such as weight or season, are counted in a
/// warning.
std::vector<Condition> parseConditions(std::string_view tag, Warnings& warnings);

/// When something is shut. `isShut(seconds)` is asked about that time after midnight, and with nothing about
/// free flow. Its answer may change only where one of the conditions begins or ends.
Schedule scheduleOf(std::span<const Condition> conditions,
                    const std::function<bool(std::optional<int>)>& isShut);

/// The value of the last condition that holds at that time. Empty if none does.
std::string_view valueAt(std::span<const Condition> conditions, std::optional<int> seconds);

} // namespace wayfront
