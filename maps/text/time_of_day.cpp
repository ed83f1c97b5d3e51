#include "time_of_day.h"

#include "core/routing/speeds.h"
#include "maps/messages.h"

#include <QRegularExpression>
#include <QTime>

#include <cmath>

namespace wayfront {

std::optional<int> parseTimeOfDay(std::string_view text)
{
    // Spreadsheets put a date before a time, and a narrow no-break space before AM.
    static const QRegularExpression pattern(
        R"(^\s*(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[T,\s]\s*)?(\d{1,2})(?::([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)?)?\s*(?:([ap])\.?\s?m\.?)?\s*$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = pattern.match(toQString(text));
    const QString half = match.captured(4).toLower();
    bool valid = false;
    int hours = match.captured(1).toInt(&valid);
    // A bare "8" could be hours, minutes or seconds.
    if (!valid || (half.isEmpty() && match.captured(2).isEmpty()) ||
        (!half.isEmpty() && (hours < 1 || hours > 12)))
        return std::nullopt;
    if (!half.isEmpty())
        hours = hours % 12 + (half == "p" ? 12 : 0);
    const int seconds = hours * 3600 + match.captured(2).toInt() * 60 + match.captured(3).toInt();
    return seconds <= secondsPerDay ? std::optional(seconds % secondsPerDay) : std::nullopt;
}

std::string formatTimeOfDay(double seconds)
{
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(std::llround(seconds) % secondsPerDay));
    return time.toString(time.second() == 0 ? "HH:mm" : "HH:mm:ss").toStdString();
}

} // namespace wayfront
