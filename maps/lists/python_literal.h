#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfront {

/// A value as Python prints it, which JSON is near enough to. Unlike a JSON library, it keeps the order of
/// a dictionary's keys, and that is the order of a graph's vertices.
struct Literal {
    enum class Kind { word, sequence, dictionary };

    Kind kind = Kind::word;
    /// A string without its quotes. Anything else as it is written.
    std::string text;
    /// Of a dictionary, the values.
    std::vector<Literal> items;
    std::vector<std::string> keys;
};

/// Takes one value off the text. If there is none, the text is left at the fault.
std::optional<Literal> takeLiteral(std::string_view& text);

} // namespace wayfront
