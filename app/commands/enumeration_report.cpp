#include "enumeration_report.h"

#include "maps/writers/matrix_tables.h"

namespace wayfront {

void declareListing(Options& options, SettingArguments& arguments, bool& list, const std::size_t& maxResults)
{
    options.flag("--list", list, Tr::tr("List every one, and not only count them"));
    arguments.declare(
        options, maxResults,
        {Tr::tr("Stop after this many, and say that the list is partial (default: %1)").arg(maxResults)});
}

void reportCount(Invocation& invocation, const QString& name, std::size_t count, const Enumerated& outcome)
{
    invocation.json()["count"] = static_cast<qint64>(count);
    invocation.json()["partial"] = outcome.partial;
    invocation.say(name, formatCount(count));
    if (outcome.partial)
        invocation.warnings().add(partialListText(outcome), {Tr::tr("raise --max-results for more")});
}

void addToList(Invocation& invocation, QJsonArray& list, const std::vector<std::string>& firstLabels,
               Side first, const std::vector<std::string>& secondLabels, Side second)
{
    if (!invocation.wantsJson()) {
        invocation.say({}, toQString(labelsOfSide(firstLabels, first, ", ") + " | " +
                                     labelsOfSide(secondLabels, second, ", ")));
        return;
    }
    std::array<QJsonArray, 2> sides;
    for (const std::uint32_t index : first)
        sides[0].append(toQString(firstLabels[index]));
    for (const std::uint32_t index : second)
        sides[1].append(toQString(secondLabels[index]));
    list.append(QJsonArray{sides[0], sides[1]});
}

} // namespace wayfront
