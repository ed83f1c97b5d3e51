#include "core_text.h"

namespace wayfront {

CoreText CoreText::arg(std::string value) &&
{
    arguments_.push_back(std::move(value));
    return std::move(*this);
}

std::string CoreText::filledInto(std::string_view pattern) const
{
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const bool marked = pattern[at] == '%' && at + 1 < pattern.size();
        const std::size_t index =
            marked ? static_cast<std::size_t>(pattern[at + 1] - '1') : arguments_.size();
        if (index < arguments_.size()) {
            text += arguments_[index];
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace wayfront
