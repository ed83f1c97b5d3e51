#include "count_terms.h"

#include "maps/demand/modes.h"
#include "maps/messages.h"
#include "maps/text/column_names.h"
#include "maps/text/time_of_day.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

std::optional<double> bearingMeant(std::string_view cell, bool inDegrees)
{
    if (const std::optional<double> degrees = parseReal(cell); inDegrees && degrees >= 0 && degrees <= 360)
        return degrees;
    QString word = toQString(folded(cell));
    word.remove("bound")
        .replace("north", "n")
        .replace("east", "e")
        .replace("south", "s")
        .replace("west", "w");
    if (word.size() > 1 && word.endsWith('b'))
        word.chop(1);
    const qsizetype eighth = QStringList{"n", "ne", "e", "se", "s", "sw", "w", "nw"}.indexOf(word);
    return eighth < 0 ? std::nullopt : std::optional(45.0 * static_cast<double>(eighth));
}

bool meansBothWays(std::string_view cell)
{
    return isAmong(
        {"", "b", "c", "both", "bothways", "bothdirections", "twoway", "2way", "combined", "total", "all"},
        cell);
}

bool namesDailyCount(std::string_view heading)
{
    static const QRegularExpression daily("aadt|aadf|aawt|^adt|adt$|daily|perday|24h|^dtv|^tmja|^imd");
    return toQString(folded(heading)).contains(daily);
}

std::optional<CountTime> timeMeant(std::string_view text)
{
    static const QRegularExpression range(R"(^(\d\d?:\d\d)(?::00)? ?(?:-|–|to) ?(\d\d?:\d\d)(?::00)?$)");
    const QRegularExpressionMatch ends = range.match(toQString(text));
    const std::optional<int> from = parseTimeOfDay(ends.captured(1).toStdString());
    const std::optional<int> to = parseTimeOfDay(ends.captured(2).toStdString());
    if (from && to) {
        const int seconds = *to - *from + (*to > *from ? 0 : 24 * secondsInHour);
        constexpr int peak = usualPeakHour * secondsInHour;
        return CountTime{*from < peak && *from + seconds >= peak + secondsInHour ? peak : *from, seconds};
    }
    if (isAmong({"am", "ampeak", "morning", "morningpeak"}, text))
        return CountTime{usualPeakHour * secondsInHour};
    if (isAmong({"ip", "interpeak", "midday"}, text))
        return CountTime{12 * secondsInHour};
    if (isAmong({"pm", "pmpeak", "evening", "eveningpeak"}, text))
        return CountTime{17 * secondsInHour};
    const std::optional<int> start = parseTimeOfDay(text);
    return start ? std::optional(CountTime{*start}) : std::nullopt;
}

int yearMeant(std::string_view date)
{
    static const QRegularExpression whole(R"((?<!\d)(19|20)\d\d(?!\d))");
    static const QRegularExpression brief(R"(^(?:\w+,? )?\d\d?[-/. ]\w+[-/. ](\d\d)(?![\d:]))");
    const QString text = toQString(date);
    if (const QRegularExpressionMatch found = whole.match(text); found.hasMatch())
        return found.captured().toInt();
    const QRegularExpressionMatch found = brief.match(text);
    const int year = found.captured(1).toInt();
    return found.hasMatch() ? year + (year < 70 ? 2000 : 1900) : 0;
}

int secondsNamed(std::string_view heading)
{
    // "8h" is as likely to be a time of day.
    static const QRegularExpression hours(R"((?<!\d)(12|16|18)(h|hrs?|hours?)(count|flow|total)?$)");
    return hours.match(toQString(folded(heading))).captured(1).toInt() * secondsInHour;
}

bool isClassOf(const Traveller& traveller, std::string_view cell)
{
    const bool cyclist = isAmong(cyclistNames(), cell) || folded(cell) == "pc";
    const bool walker = isAmong(walkerNames(), cell);
    return traveller.motorised ? !cyclist && !walker : traveller.keepsToOneWays ? cyclist : walker;
}

} // namespace wayfront
