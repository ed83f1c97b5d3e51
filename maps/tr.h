#pragma once

#include <QString>

#include <concepts>
#include <cstdint>

namespace wayfront {

/// Looks up the translation of every text that users read.
struct Tr {
    static QString tr(const char* text, const char* disambiguation = nullptr);

    /// For a text with `%n`, as in "%n trip(s)". It takes the form that suits the count, which is grouped in
    /// thousands.
    template <std::integral Count>
    static QString tr(const char* text, const char* disambiguation, Count count)
    {
        return plural(text, disambiguation, static_cast<std::int64_t>(count));
    }

private:
    static QString plural(const char* text, const char* disambiguation, std::int64_t count);
};

} // namespace wayfront
