#pragma once

#include <functional>
#include <string_view>

namespace wayfront {

/// The value of a key, or an empty view. Any source of OpenStreetMap tags can stand behind it.
using TagLookup = std::function<std::string_view(std::string_view key)>;

} // namespace wayfront
