#include "demand_file.h"

#include <QFileInfo>

namespace wayfront {

QString DemandFile::name() const
{
    return QFileInfo(path).fileName();
}

std::optional<std::size_t> DemandFile::decide(Choice choice, const QStringList& offered,
                                              std::optional<std::size_t> guess)
{
    if (const QString wanted = askedFor(choice); !wanted.isEmpty()) {
        auto found = std::ranges::find(offered, wanted);
        if (found == offered.end())
            found = std::ranges::find_if(
                offered, [&](const QString& each) { return each.compare(wanted, Qt::CaseInsensitive) == 0; });
        if (found == offered.end()) {
            const QString name = excerpt(wanted.toStdString());
            throw FileError(path, offered.isEmpty()
                                      ? Tr::tr("there is no %1, and nothing else to choose from").arg(name)
                                      : Tr::tr("there is no %1 to choose; the file has: %2")
                                            .arg(name, offered.mid(0, 40).join(", ")));
        }
        guess = static_cast<std::size_t>(found - offered.begin());
    }
    decided[choice] = {guess ? offered[static_cast<qsizetype>(*guess)] : QString(), offered};
    return guess;
}

std::optional<std::size_t> DemandFile::decideColumn(Choice choice, const QStringList& names,
                                                    const std::vector<std::size_t>& columns,
                                                    std::optional<std::size_t> guess)
{
    std::vector<std::size_t> all = columns;
    if (guess && std::ranges::count(all, *guess) == 0)
        all.push_back(*guess);
    QStringList offered;
    for (const std::size_t column : all)
        offered << names[static_cast<qsizetype>(column)];
    const std::optional<std::size_t> place =
        decide(choice, offered,
               guess ? std::optional(static_cast<std::size_t>(std::ranges::find(all, *guess) - all.begin()))
                     : std::nullopt);
    return place ? std::optional(all[*place]) : std::nullopt;
}

} // namespace wayfront
