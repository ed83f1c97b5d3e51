#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace wayfront {

/// Seconds after midnight, from "8:00", "08:00:00", "8:00 AM" or "8 pm", and after a date too. "24:00" is 0.
std::optional<int> parseTimeOfDay(std::string_view text);

/// As in "08:00", with seconds only if there are any. A time past midnight wraps round.
std::string formatTimeOfDay(double seconds);

} // namespace wayfront
