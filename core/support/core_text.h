#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace wayfront {

/// A message of the core that users can meet. The core knows no Qt, so it keeps the English text and its
/// arguments apart, and the program looks up the translation.
class CoreText {
public:
    /// It is named so that lupdate finds the text.
    static CoreText tr(const char* text) { return CoreText(text); }

    /// The value of the next of %1, %2 and so on.
    CoreText arg(std::string value) &&;

    const char* source() const { return source_; }
    /// Puts the arguments into `pattern`, which is the source or a translation of it.
    std::string filledInto(std::string_view pattern) const;

private:
    explicit CoreText(const char* source) : source_(source) {}

    const char* source_;
    std::vector<std::string> arguments_;
};

/// A standard exception whose `what()` is in English, and which can also be caught as its CoreText.
template <class Error = std::invalid_argument>
class CoreError : public Error, public CoreText {
public:
    explicit CoreError(const CoreText& text) : Error(text.filledInto(text.source())), CoreText(text) {}
};

} // namespace wayfront
