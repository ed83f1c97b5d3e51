#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfront {

/// Without the spaces, tabs and no-break spaces around it.
std::string_view trimmed(std::string_view text);

/// Takes the first line off `text`.
std::string_view takeLine(std::string_view& text);

/// The trimmed, non-empty pieces between any of the separators.
std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators = " \t");
/// Empty if there is none.
std::string_view firstWord(std::string_view text, std::string_view separators = " \t");

/// In lower case, without ASCII spaces or punctuation, so that "From Node" matches "from_node".
std::string folded(std::string_view text);

/// These accept the whole text or nothing. A real number has a decimal point, and may be "nan" or "inf".
std::optional<std::int64_t> parseInteger(std::string_view text);
std::optional<double> parseReal(std::string_view text);

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words);

} // namespace wayfront
