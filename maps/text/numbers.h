#pragma once

#include <optional>
#include <string_view>

namespace wayfront {

/// A number as spreadsheets write it, with the given decimal mark. Digits may be grouped in threes by the
/// other mark, by spaces or by apostrophes.
std::optional<double> parseNumber(std::string_view text, char decimalMark);

/// With either decimal mark.
inline bool isNumeric(std::string_view cell)
{
    return parseNumber(cell, '.') || parseNumber(cell, ',');
}

/// What a set of cells says about its decimal mark. "0,5" and "1.234,5" speak for a comma; "1,234" for
/// neither.
struct MarkEvidence {
    std::size_t forPoint = 0;
    std::size_t forComma = 0;
    std::optional<std::size_t> undecidedPointRow;
    std::optional<std::size_t> undecidedCommaRow;

    void add(std::string_view cell, std::size_t row);
};

} // namespace wayfront
