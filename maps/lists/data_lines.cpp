#include "data_lines.h"

#include "maps/text/rows.h"
#include "maps/text/words.h"

#include <cmath>

namespace wayfront {

std::vector<DataLine> dataLinesOf(const TextFile& file, std::size_t most)
{
    std::vector<DataLine> lines;
    std::size_t number = 0;
    for (std::string_view rest = file.text; !rest.empty() && lines.size() < most;) {
        ++number;
        if (const std::string_view line = trimmed(takeLine(rest));
            line.find_first_not_of(",; \t") != std::string_view::npos && !isComment(line))
            lines.push_back({number, line});
    }
    return lines;
}

std::vector<std::int64_t> countsIn(std::string_view line)
{
    std::vector<std::int64_t> counts;
    for (const std::string_view word : splitWords(line.substr(0, line.find('#')), " \t,;")) {
        counts.push_back(parseInteger(word).value_or(-1));
        if (counts.back() < 0)
            return {};
    }
    return counts;
}

bool isNumber(std::string_view word)
{
    return std::isfinite(parseReal(word).value_or(NAN));
}

std::string_view unquoted(std::string_view word)
{
    const bool quoted =
        word.size() > 2 && word.front() == word.back() && (word.front() == '"' || word.front() == '\'');
    return quoted ? word.substr(1, word.size() - 2) : word;
}

void noteReading(const ReadContext& context, TableKind kind)
{
    if (context.outline) {
        context.outline->table = kind;
        context.outline->directionIsOpen = true;
    }
}

} // namespace wayfront
