#include "column_names.h"

#include "maps/text/words.h"

#include <QHash>
#include <QRegularExpression>

namespace wayfront {

const ColumnNames& sourceColumnNames()
{
    static const ColumnNames names{"source",   "from",     "u",          "src",        "sourceid",
                                   "fromid",   "fromnode", "fromnodeid", "sourcenode", "startnode",
                                   "origin",   "tail",     "node1",      "vertex1",    "start",
                                   "initnode", "anode",    "fnode",      "nodea",      "startnodeid"};
    return names;
}

const ColumnNames& targetColumnNames()
{
    static const ColumnNames names{"target", "to",       "v",          "dst",     "targetid",    "toid",
                                   "tonode", "tonodeid", "targetnode", "endnode", "destination", "dest",
                                   "head",   "node2",    "vertex2",    "end",     "termnode",    "bnode",
                                   "tnode",  "nodeb",    "endnodeid"};
    return names;
}

const ColumnNames& costColumnNames()
{
    static const ColumnNames names{"weight", "cost",     "w",    "time",  "traveltime",
                                   "length", "distance", "dist", "value", "freeflowtime"};
    return names;
}

const ColumnNames& directionColumnNames()
{
    static const ColumnNames names{"oneway",    "directed",  "direction", "dir",
                                   "traveldir", "dirtravel", "trafdir",   "dirflag"};
    return names;
}

bool isAmong(const ColumnNames& names, std::string_view heading)
{
    return std::ranges::count(names, folded(heading)) > 0;
}

bool namesAnId(std::string_view field)
{
    const std::string name = folded(field);
    return name.ends_with("id") || name == "key" || name == "road" || name == "ref" ||
           isAmong(sourceColumnNames(), name) || isAmong(targetColumnNames(), name);
}

bool suggestsDirection(std::string_view heading)
{
    static const QRegularExpression hint(
        "^(dir|sens|sentido|richtung|modes|alloweduses)$|one?way|twoway|bothway|"
        "^(is|un|bi)?direct|^(traf|flow|travel).*dir|^revers");
    return isAmong(directionColumnNames(), heading) || hint.match(toQString(folded(heading))).hasMatch();
}

void warnOfUnusedDirection(Warnings& warnings, std::string_view heading)
{
    warnings.count(Tr::tr("Columns that may say which way an edge runs, or for whom, and were not used"),
                   excerpt(heading));
}

std::optional<Passage> passageMeant(std::string_view cell)
{
    if (parseReal(cell) == -1 || cell == "\u22121" ||
        isAmong({"t", "tf", "ba", "reverse", "reversed", "backward"}, cell))
        return Passage::backward;
    if (parseReal(cell) == 1 ||
        isAmong({"f", "ft", "ab", "yes", "y", "true", "forward", "oneway", "directed"}, cell))
        return Passage::forward;
    if (parseReal(cell) == 0 ||
        isAmong({"b", "both", "no", "n", "false", "twoway", "tw", "undirected"}, cell))
        return Passage::both;
    return std::nullopt;
}

std::vector<ColumnPair> findColumnPairs(const QStringList& headings)
{
    struct Form {
        QRegularExpression backward;
        /// The heading of the other direction, with %1 for the name.
        const char* forward;
        bool negativeCloses;
    };
    const auto pattern = [](const char* text) {
        return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
    };
    static const std::array forms{Form{pattern("^(?:reverse|rev|r)[_ ]?(cost.*)$"), "%1", true},
                                  Form{pattern("^reverse[_ ](.+)$"), "%1", true},
                                  Form{pattern("^(.+)_ba$"), "%1_ab", false},
                                  Form{pattern("^ba_(.+)$"), "ab_%1", false}};
    QHash<QString, std::size_t> places;
    for (std::size_t column = 0; const QString& heading : headings)
        places.insert(heading.toLower(), column++);

    std::vector<ColumnPair> pairs;
    for (qsizetype column = 0; column < headings.size(); ++column) {
        for (const Form& form : forms) {
            // A Shapefile cuts names at ten letters.
            const QString name = form.backward
                                     .match(headings[column].compare("reverse_co", Qt::CaseInsensitive) == 0
                                                ? "reverse_cost"
                                                : headings[column])
                                     .captured(1);
            if (const auto other = places.constFind(QString(form.forward).arg(name).toLower());
                !name.isEmpty() && other != places.cend()) {
                pairs.push_back(
                    {name.toStdString(), *other, static_cast<std::size_t>(column), form.negativeCloses});
                break;
            }
        }
    }
    return pairs;
}

bool namesBothEnds(std::span<const std::string_view> cells)
{
    const auto has = [cells](const ColumnNames& names) {
        return std::ranges::any_of(
            cells, [&](std::string_view cell) { return cell.size() > 1 && isAmong(names, cell); });
    };
    return has(sourceColumnNames()) && has(targetColumnNames());
}

bool namesYear(std::string_view heading)
{
    const std::optional<std::int64_t> year = parseInteger(heading);
    return heading.size() == 4 && year >= 1950 && year < 2100;
}

} // namespace wayfront
