#include "options.h"

#include "maps/text/words.h"

namespace wayfront {

Options::Option& Options::flag(const std::string& name, bool& value, const QString& help)
{
    return add({name, {}, help, [&value](const QString&) { value = true; }});
}

Options::Option& Options::text(const std::string& name, const std::string& valueName, QString& value,
                               const QString& help)
{
    return add({name, valueName, help, [&value](const QString& given) { value = given; }});
}

std::int64_t Options::integerIn(const std::string& option, const QString& given, std::int64_t least,
                                std::int64_t most)
{
    const std::optional<std::int64_t> value = parseInteger(given.toStdString());
    if (!value || *value < least || *value > most)
        throw UsageError(Tr::tr("%1 takes a whole number from %2 to %3, not \"%4\"")
                             .arg(toQString(option), QString::number(least), QString::number(most), given));
    return *value;
}

double Options::numberIn(const std::string& option, const QString& given, double least, double most)
{
    const std::optional<double> value = parseReal(given.toStdString());
    if (value && *value >= least && *value <= most)
        return *value;
    if (most == std::numeric_limits<double>::max())
        throw UsageError(Tr::tr("%1 takes a number of at least %2, not \"%3\"")
                             .arg(toQString(option), QString::number(least), given));
    throw UsageError(Tr::tr("%1 takes a number from %2 to %3, not \"%4\"")
                         .arg(toQString(option), QString::number(least), QString::number(most), given));
}

std::size_t Options::placeAmong(const std::string& option, const QString& given, const QStringList& names)
{
    const qsizetype place = names.indexOf(given.toLower());
    if (place < 0)
        throw UsageError(
            Tr::tr("%1 takes one of %2, not \"%3\"").arg(toQString(option), names.join(", "), given));
    return static_cast<std::size_t>(place);
}

} // namespace wayfront
