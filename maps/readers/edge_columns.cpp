#include "edge_columns.h"

#include "maps/text/words.h"

#include <set>

namespace wayfront {

namespace {

/// A square of numbers with an empty diagonal, with or without labels along its top and side.
bool looksLikeMatrix(const Table& table)
{
    const std::size_t size = table.rowCount();
    if (size < 3 || (table.columnCount() != size && table.columnCount() != size + 1))
        return false;
    const std::size_t firstRow = table.cell(0, 0).empty() && !table.hasHeader() ? 1 : 0;
    const std::size_t shift = table.columnCount() - size;
    for (std::size_t row = firstRow; row < size; ++row) {
        if (!table.cell(row, row + shift).empty() && table.number(row, row + shift) != 0.0)
            return false;
    }
    return true;
}

/// As a matrix has, even one with a row of totals or with its columns in another order.
bool headingsNameRows(const Table& table)
{
    std::size_t named = 0;
    for (std::size_t row = 0; row < std::min(table.rowCount(), table.columnCount()); ++row) {
        const std::string label = folded(table.cell(row, 0));
        named += !label.empty() && table.findColumn({label}).value_or(0) > 0;
    }
    return named >= 2 && 2 * named >= table.rowCount();
}

/// Scripts name the roads of other tables by their rows, so link_id counts only in a model's.
std::optional<std::size_t> findIdColumn(const Table& table)
{
    const std::optional<std::size_t> id = table.findColumn({"id", "edgeid", "roadid"});
    return id || !table.findColumn({"anode", "initnode"}) ? id : table.findColumn({"linkid"});
}

/// Where no heading names the ends.
std::pair<std::size_t, std::size_t> guessEnds(const Table& table, std::optional<std::size_t> id,
                                              const ReadContext& context)
{
    if (table.columnCount() < 2)
        throw table.errorAt(0, Tr::tr("an edge list needs two vertices in each row, but this row is %1")
                                   .arg(excerpt(table.cell(0, 0))));
    if (context.options.table == TableKind::detect && headingsNameRows(table))
        throw FileError(table.fileName(),
                        Tr::tr("this looks like an adjacency matrix, but its columns are not just those of "
                               "its rows, in the same order"),
                        {.onCommandLine = Tr::tr("if it is an edge list, give --table edges")});
    if (context.options.table == TableKind::detect && looksLikeMatrix(table))
        throw Ambiguity(
            table.fileName(),
            Tr::tr("this could be a matrix; give --table edges, --table adjacency or --table incidence"),
            Tr::tr("Is this a matrix, or a list of edges?"),
            [](ReadOptions& options) { options.table = TableKind::adjacency; });
    const std::size_t first = id == 0U && table.columnCount() > 2 ? 1 : 0;
    if (table.hasHeader())
        context.warnings.doubt(
            Tr::tr(
                "No columns are named source and target, so %1 and %2 were taken for the ends of each edge")
                .arg(excerpt(table.columnName(first)), excerpt(table.columnName(first + 1))),
            {}, Tr::tr("Which columns are the two ends of each edge?"));
    return {first, first + 1};
}

bool allCells(const Table& table, std::size_t column, const std::function<bool(std::string_view)>& test)
{
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::string_view cell = table.cell(row, column);
            !cell.empty() && cell != table.columnName(column) && !test(cell))
            return false;
    }
    return true;
}

std::optional<std::size_t> guessOneWay(const Table& table, const std::vector<ColumnPair>& pairs)
{
    // The signs of pgRouting's costs overrule any such column.
    if (std::ranges::any_of(pairs, &ColumnPair::negativeCloses))
        return std::nullopt;
    if (const std::optional<std::size_t> plain = table.findColumn({"oneway", "directed"}))
        return plain;
    const std::optional<std::size_t> column = table.findColumn(directionColumnNames());
    return column && allCells(table, *column,
                              [](std::string_view cell) { return passageMeant(cell).has_value(); })
               ? column
               : std::nullopt;
}

/// "Type" is also a common heading for the kind of road, of which a file has more than two.
bool mayBeGephisType(const Table& table, std::size_t column)
{
    std::set<std::string_view> words;
    return allCells(table, column,
                    [&words](std::string_view cell) {
                        words.insert(cell);
                        return words.size() <= 2;
                    }) &&
           !std::ranges::all_of(
               words, [](std::string_view word) { return typeSaysDirected(word) || roadClassNamed(word); });
}

void warnOfUnusedDirections(const Table& table, const EdgeColumns& columns, const ReadContext& context)
{
    for (std::size_t column = 0; column < table.columnCount() && table.hasHeader(); ++column) {
        const bool paired = std::ranges::count(columns.pairs, column, &ColumnPair::backward) > 0;
        const bool unused = column == columns.type ? mayBeGephisType(table, column)
                                                   : !columns.hasRole(column) && !paired &&
                                                         suggestsDirection(table.columnName(column));
        if (unused && context.options.direction == Direction::asInFile &&
            !allCells(table, column, [](std::string_view) { return false; }))
            warnOfUnusedDirection(context.warnings, table.columnName(column));
    }
}

} // namespace

std::optional<bool> typeSaysDirected(std::string_view cell)
{
    const QString word = toQString(cell).toLower().remove(' ').remove('-');
    static const QStringList directed{"directed", "orienté",   "orientée",    "dirigé",     "dirigida",
                                      "dirigido", "gerichtet", "direcionada", "direcionado"};
    if (directed.contains(word))
        return true;
    for (const QString prefix : {"un", "non", "no", "não"}) {
        if (word.startsWith(prefix) && directed.contains(word.mid(prefix.size())))
            return false;
    }
    return std::nullopt;
}

EdgeColumns findEdgeColumns(const Table& table, const ReadContext& context)
{
    ImportOutline own;
    ImportOutline& outline = context.outline ? *context.outline : own;
    table.describeIn(outline);
    const auto choose = [&](Role role, std::optional<std::size_t> guess) {
        return columnFor(role, outline.columns, guess, table.fileName(), context);
    };
    EdgeColumns columns{.id = findIdColumn(table),
                        .name = choose(Role::name, table.findColumn({"name", "label"})),
                        .type = table.findColumn({"type"}),
                        .pairs = findColumnPairs(outline.columns)};
    // One half of a pair that is asked for by its own name serves for both directions.
    std::erase_if(columns.pairs, [&](const ColumnPair& pair) {
        const auto isWanted = [&](std::size_t column) {
            return context.options.weight.compare(toQString(table.columnName(column)), Qt::CaseInsensitive) ==
                   0;
        };
        return !pair.negativeCloses && (isWanted(pair.forward) || isWanted(pair.backward));
    });
    columns.oneWay = choose(Role::oneWay, guessOneWay(table, columns.pairs));
    columns.oneWayIsLogical =
        columns.oneWay &&
        !isAmong({"direction", "dir", "traveldir", "dirtravel", "trafdir"},
                 table.columnName(*columns.oneWay)) &&
        allCells(table, *columns.oneWay, [](std::string_view cell) { return folded(cell) != "b"; });
    const auto source = choose(Role::source, table.findColumn(sourceColumnNames()));
    const auto target = choose(Role::target, table.findColumn(targetColumnNames()));
    const auto guess =
        source && target ? std::pair(*source, *target)
                         : guessEnds(table, columns.id ? columns.id : table.findColumn({"linkid"}), context);
    columns.source = choose(Role::source, guess.first).value_or(guess.first);
    columns.target = choose(Role::target, guess.second).value_or(guess.second);
    if (columns.source == columns.target)
        throw FileError(table.fileName(), Tr::tr("the two ends of an edge need a column each"));
    warnOfUnusedDirections(table, columns, context);
    return columns;
}

} // namespace wayfront
