#include "words.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace wayfront {
namespace {

template <class Number>
std::optional<Number> parseWhole(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\xc2\xa0";
    while (text.starts_with(' ') || text.starts_with('\t') || text.starts_with(noBreakSpace))
        text.remove_prefix(text.starts_with(noBreakSpace) ? 2 : 1);
    while (text.ends_with(' ') || text.ends_with('\t') || text.ends_with(noBreakSpace))
        text.remove_suffix(text.ends_with(noBreakSpace) ? 2 : 1);
    return text;
}

std::string_view takeLine(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> words;
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, text.find_first_of(separators));
        text.remove_prefix(std::min(piece.size() + 1, text.size()));
        if (const std::string_view word = trimmed(piece); !word.empty())
            words.push_back(word);
    }
    return words;
}

std::string_view firstWord(std::string_view text, std::string_view separators)
{
    const std::vector<std::string_view> words = splitWords(text, separators);
    return words.empty() ? std::string_view() : words.front();
}

std::string folded(std::string_view text)
{
    std::string result;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if (byte >= 0x80)
            result += letter;
        else if (std::isalnum(byte))
            result += static_cast<char>(std::tolower(byte));
    }
    return result;
}

std::optional<std::int64_t> parseInteger(std::string_view text)
{
    return parseWhole<std::int64_t>(text);
}

std::optional<double> parseReal(std::string_view text)
{
    // What is copied from a book has a true minus sign, or a dash.
    for (const std::string_view minus : {"−", "–"}) {
        if (text.starts_with(minus))
            return parseWhole<double>('-' + std::string(text.substr(minus.size())));
    }
    return parseWhole<double>(text);
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::count(words, word) > 0;
}

} // namespace wayfront
