#include "python_literal.h"

#include "maps/read_options.h"

namespace wayfront {

namespace {

/// Passes spaces and comments, and then takes the sign if it comes next.
bool takeSign(std::string_view& text, char sign)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    while (text.starts_with('#')) {
        text.remove_prefix(std::min(text.find('\n'), text.size()));
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    }
    const bool found = text.starts_with(sign);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

std::optional<Literal> takeString(std::string_view& text, char quote)
{
    QString letters;
    for (std::size_t end = 0; (end = text.find_first_of(std::string{quote, '\\'})) < text.size();) {
        letters += toQString(text.substr(0, end));
        const bool closed = text[end] == quote;
        text.remove_prefix(end + 1);
        if (closed)
            return Literal{.text = letters.toStdString()};
        const std::string_view escape = text.substr(0, text.starts_with('u') ? 5 : 1);
        letters += escape.size() == 5 ? QString(QChar(toQString(escape.substr(1)).toUShort(nullptr, 16)))
                                      : toQString(escape);
        text.remove_prefix(escape.size());
    }
    return std::nullopt;
}

std::optional<Literal> takeValue(std::string_view& text, std::size_t depth);

std::optional<Literal> takeItems(std::string_view& text, char close, std::size_t depth)
{
    const std::string_view start = text;
    Literal all{Literal::Kind::sequence};
    while (!takeSign(text, close)) {
        if (!all.items.empty() && !takeSign(text, ','))
            return std::nullopt;
        if (takeSign(text, close))
            break;
        std::optional<Literal> item = takeValue(text, depth + 1);
        if (item && close == '}' && takeSign(text, ':')) {
            all.keys.push_back(item->text);
            item = takeValue(text, depth + 1);
        }
        if (!item)
            return std::nullopt;
        all.items.push_back(std::move(*item));
    }
    if (!all.keys.empty() && all.keys.size() != all.items.size())
        return std::nullopt;
    if (close == '}' && all.keys.size() == all.items.size())
        all.kind = Literal::Kind::dictionary;
    // A tuple may be a label, as on a grid.
    if (close == ')')
        all.text = '(' + std::string(start.substr(0, std::min<std::size_t>(start.size() - text.size(), 200)));
    return all;
}

std::optional<Literal> takeValue(std::string_view& text, std::size_t depth)
{
    if (depth > maxNesting)
        return std::nullopt;
    for (const char quote : {'"', '\''}) {
        if (takeSign(text, quote))
            return takeString(text, quote);
    }
    for (const std::string_view brackets : {"[]", "()", "{}"}) {
        if (takeSign(text, brackets[0]))
            return takeItems(text, brackets[1], depth);
    }
    const std::string_view word = text.substr(0, text.find_first_of(" \t\n,:()[]{}\"'"));
    text.remove_prefix(word.size());
    if (word.empty())
        return std::nullopt;
    if (!text.starts_with('('))
        return Literal{.text = std::string(word)};
    // As in "np.float64(2.5)" and "set()".
    std::optional<Literal> call = takeValue(text, depth + 1);
    return call && call->items.size() == 1 ? std::optional(call->items.front()) : call;
}

} // namespace

std::optional<Literal> takeLiteral(std::string_view& text)
{
    return takeValue(text, 0);
}

} // namespace wayfront
