#include "numbers.h"

#include "maps/text/words.h"

#include <algorithm>

namespace wayfront {
namespace {

std::size_t groupMarkLength(std::string_view text, char decimalMark)
{
    const std::string_view otherMark = decimalMark == '.' ? "," : ".";
    for (const std::string_view mark :
         {otherMark, {" "}, {"'"}, {"\u00a0"}, {"\u202f"}, {"\u2009"}, {"\u2019"}}) {
        if (text.starts_with(mark))
            return mark.size();
    }
    return 0;
}

std::size_t leadingDigits(std::string_view text)
{
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

} // namespace

std::optional<double> parseNumber(std::string_view text, char decimalMark)
{
    if (decimalMark == '.' || text.find('.') == std::string_view::npos) {
        if (const std::optional<double> plain = parseReal(text))
            return plain;
    }

    std::string plain;
    for (const std::string_view sign : {"-", "\u2212", "+"}) {
        if (text.starts_with(sign)) {
            plain = sign == "+" ? "" : "-";
            text.remove_prefix(sign.size());
            break;
        }
    }
    const auto takeDigits = [&] {
        const std::size_t count = leadingDigits(text);
        plain += text.substr(0, count);
        text.remove_prefix(count);
        return count;
    };
    const bool leadingZero = text.starts_with('0');
    const std::size_t firstGroup = takeDigits();
    while (const std::size_t mark = groupMarkLength(text, decimalMark)) {
        text.remove_prefix(mark);
        if (leadingZero || firstGroup < 1 || firstGroup > 3 || takeDigits() != 3)
            return std::nullopt;
    }
    if (text.starts_with(decimalMark)) {
        plain += '.';
        text.remove_prefix(1);
    }
    return parseReal(plain.append(text));
}

void MarkEvidence::add(std::string_view cell, std::size_t row)
{
    if (cell.find_first_of(".,") == std::string_view::npos)
        return;
    const bool withPoint = parseNumber(cell, '.').has_value();
    const bool withComma = parseNumber(cell, ',').has_value();
    forPoint += withPoint && !withComma;
    forComma += withComma && !withPoint;
    std::optional<std::size_t>& undecided =
        cell.find(',') == std::string_view::npos ? undecidedPointRow : undecidedCommaRow;
    if (withPoint && withComma && !undecided)
        undecided = row;
}

} // namespace wayfront
