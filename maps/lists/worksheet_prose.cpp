#include "worksheet_prose.h"

#include "maps/messages.h"

#include <QRegularExpression>

namespace wayfront {

std::optional<TextFile> withoutProse(const TextFile& file, std::vector<DataLine> sample)
{
    constexpr auto eachLine = QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression caption(R"(^[ \t]*(?:edges|arcs|E)[ \t]*[:=][ \t]*(?=\w+ ?[-–→]))",
                                            eachLine);
    static const QRegularExpression bullet(R"(^[ \t]*(?:[-*•]|\d+[.)])[ \t]+(?=\S.*(?:[-–→]| to )))",
                                           eachLine);
    static const QRegularExpression word(R"((?<=\w) to (?=\w))");
    static const QRegularExpression question(R"(\A\s*(?:question|exercise|problem|task) ?\d+[:.].*)",
                                             eachLine);
    static const QRegularExpression unit(
        R"(( -?[\d.]+) ?(?:km|m|mi|miles?|min|mins|minutes?|h|hours?)[ \t]*$)", eachLine);
    static const QRegularExpression letters(R"(\b([A-Z])([A-Z])(?: ?= ?| )(-?[\d.]+))");
    // "AB 3" alone on its line is also an edge from AB to 3.
    static const QRegularExpression runOfLetters(
        R"(^(?=.*[=,;] ?\w)(?:[A-Z]{2}(?: ?= ?| )-?[\d.]+(?:[,;] ?|$))+$)");
    const bool asked = sample.size() > 1 && toQString(sample.front().text).contains(question);
    if (asked)
        sample.erase(sample.begin());
    const auto isOnEveryLine = [&](const QRegularExpression& mark) {
        return std::ranges::all_of(sample,
                                   [&](const DataLine& line) { return toQString(line.text).contains(mark); });
    };
    const bool captioned = toQString(sample.front().text).contains(caption);
    const bool bulleted = isOnEveryLine(bullet);
    const bool worded = isOnEveryLine(word) && std::ranges::all_of(sample, [](const DataLine& line) {
                            return line.text.substr(0, line.text.find(" to ")).find_first_of(",;\t") ==
                                   std::string_view::npos;
                        });
    const bool lettered = isOnEveryLine(runOfLetters);
    const bool measured = isOnEveryLine(unit);
    if (!asked && !captioned && !bulleted && !worded && !lettered && !measured)
        return std::nullopt;
    QString text = toQString(file.text);
    if (asked)
        text.remove(question);
    if (measured)
        text.replace(unit, R"(\1)");
    if (lettered)
        text.replace(letters, R"(\1 -- \2 \3)");
    if (captioned || bulleted)
        text.remove(captioned ? caption : bullet);
    if (worded)
        text.replace(word, " -> ");
    return TextFile{file.name, text.toStdString()};
}

} // namespace wayfront
