#pragma once

#include "maps/messages.h"

#include <array>
#include <map>
#include <optional>

namespace wayfront {

/// What a reader of demand or of counts may have to decide, or, for `basis`, finds out.
enum class Choice { sheet, from, to, count, id, origins, destinations, year, hour, period, crs, basis };
/// As projects and JSON write them.
inline constexpr std::array choiceKeywords{"sheet",        "from", "to",   "count",  "id",  "origins",
                                           "destinations", "year", "hour", "period", "crs", "basis"};

/// The values of `Choice::basis`, by which exported trips say that they are no survey.
inline constexpr auto syntheticBasis = "synthetic";
inline constexpr auto fittedBasis = "fitted";
inline constexpr auto fittedSyntheticBasis = "synthetic and fitted";

/// A file of demand or of counts, and how it was read. It lets the user see each guess, and overrule it.
struct DemandFile {
    struct Decision {
        /// Empty for none, or for a rule such as "the latest year".
        QString value;
        QStringList offered;

        bool operator==(const Decision&) const = default;
    };

    QString path;
    /// By the user.
    std::map<Choice, QString> asked;
    /// By the reader.
    std::map<Choice, Decision> decided;

    QString name() const;
    /// Empty if it was not.
    QString askedFor(Choice choice) const { return asked.contains(choice) ? asked.at(choice) : QString(); }
    QString valueOf(Choice choice) const
    {
        return decided.contains(choice) ? decided.at(choice).value : QString();
    }

    /// What was asked for, or else the guess, as a place in `offered`. Throws FileError if it is not offered.
    std::optional<std::size_t> decide(Choice choice, const QStringList& offered,
                                      std::optional<std::size_t> guess);
    /// The same among some of a table's columns. The guess and the result are places in `names`.
    std::optional<std::size_t> decideColumn(Choice choice, const QStringList& names,
                                            const std::vector<std::size_t>& columns,
                                            std::optional<std::size_t> guess);

    bool operator==(const DemandFile&) const = default;
};

} // namespace wayfront
