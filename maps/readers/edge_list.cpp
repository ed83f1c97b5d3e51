#include "edge_list.h"

#include "maps/text/table.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <unordered_set>

namespace wayfront {
namespace {

struct EdgeColumns {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> id;
    std::optional<std::size_t> name;
    /// Gephi's, which says "Directed" or "Undirected".
    std::optional<std::size_t> type;
    std::optional<std::size_t> oneWay;

    bool hasRole(std::size_t column) const
    {
        return column == source || column == target || column == id || column == name || column == type ||
               column == oneWay;
    }
};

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

EdgeColumns findEdgeColumns(const Table& table, const ReadContext& context)
{
    ImportOutline own;
    ImportOutline& outline = context.outline ? *context.outline : own;
    table.describeIn(outline);
    const auto choose = [&](Role role, std::optional<std::size_t> guess) {
        return columnFor(role, outline.columns, guess, table.fileName(), context);
    };
    EdgeColumns columns{.id = table.findColumn({"id", "edgeid", "roadid"}),
                        .name = choose(Role::name, table.findColumn({"name", "label"})),
                        .type = table.findColumn({"type"}),
                        .oneWay = choose(Role::oneWay, table.findColumn({"oneway", "directed"}))};
    const auto source = choose(Role::source, table.findColumn(sourceColumnNames()));
    const auto target = choose(Role::target, table.findColumn(targetColumnNames()));
    const auto guess = source && target ? std::pair(*source, *target) : guessEnds(table, columns.id, context);
    columns.source = choose(Role::source, guess.first).value_or(guess.first);
    columns.target = choose(Role::target, guess.second).value_or(guess.second);
    if (columns.source == columns.target)
        throw FileError(table.fileName(), Tr::tr("the two ends of an edge need a column each"));
    return columns;
}

bool commentSaysDirected(const Table& table)
{
    return std::ranges::any_of(table.comments(), [](const Rows::Comment& comment) {
        const std::string text = folded(comment.text);
        return text.find("directedgraph") != std::string::npos &&
               text.find("undirectedgraph") == std::string::npos;
    });
}

bool rowSaysOneWay(const Table& table, const EdgeColumns& columns, std::size_t row)
{
    if (columns.type && folded(table.cell(row, *columns.type)) == "directed")
        return true;
    const std::string_view cell = columns.oneWay ? table.cell(row, *columns.oneWay) : "";
    const std::string word = folded(cell);
    if (word.empty() || word == "no" || word == "false" || word == "0")
        return false;
    if (word == "yes" || word == "true" || cell == "1")
        return true;
    throw table.errorAt(row, Tr::tr("%1 must be yes or no, but is %2")
                                 .arg(excerpt(table.columnName(*columns.oneWay)), excerpt(cell)));
}

/// Adds the vertices and roads, and returns the row of each road.
std::vector<std::size_t> readEdges(const Table& table, const EdgeColumns& columns, const ReadContext& context,
                                   Network& network)
{
    const bool directed = context.options.direction == Direction::directed || commentSaysDirected(table);
    VertexLabels labels;
    std::unordered_set<std::string_view> ids;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        context.task.throwIfStopped();
        const std::string_view source = table.cell(row, columns.source);
        const std::string_view target = table.cell(row, columns.target);
        if (source.empty())
            throw table.errorAt(row, Tr::tr("the edge has no source"));
        if (table.hasHeader() && source == table.columnName(columns.source) &&
            target == table.columnName(columns.target)) {
            context.warnings.countLine(Tr::tr("Repeated headers skipped"), table.lineOf(row));
            continue;
        }
        Road road{.from = labels.add(source)};
        if (target.empty()) {
            context.warnings.countLine(Tr::tr("Rows with no target, read as a vertex alone"),
                                       table.lineOf(row));
            continue;
        }
        road.to = labels.add(target);
        road.oneWay = directed || rowSaysOneWay(table, columns, row);
        if (columns.name && !table.cell(row, *columns.name).empty()) {
            road.name = static_cast<std::uint32_t>(network.names.size());
            network.names.emplace_back(table.cell(row, *columns.name));
        }
        network.roads.push_back(road);
        rows.push_back(row);

        const std::string_view id = columns.id ? table.cell(row, *columns.id) : "";
        if (!id.empty() && !ids.insert(id).second)
            context.warnings.countLine(Tr::tr("Edges that share their id with an earlier one"),
                                       table.lineOf(row));
        network.roadLabels.push_back(id.empty() ? std::to_string(rows.size()) : std::string(id));
    }
    labels.finish(network);
    return rows;
}

Attribute readAttribute(const Table& table, std::size_t column, const std::vector<std::size_t>& rows)
{
    Attribute attribute{.name = !table.hasHeader() && column == 2 ? std::string(weightAttribute)
                                                                  : table.columnName(column)};
    try {
        for (const std::size_t row : rows)
            attribute.forward.push_back(table.amount(row, column));
    } catch (const FileError& error) {
        attribute.defect = error.what();
        attribute.forward.clear();
    }
    return attribute;
}

void readAttributes(const Table& table, const EdgeColumns& columns, const std::vector<std::size_t>& rows,
                    const ReadContext& context, Network& network)
{
    const std::optional<std::size_t> named = table.findColumn(costColumnNames());
    for (std::size_t column = 0; column < table.columnCount(); ++column) {
        context.task.throwIfStopped();
        const auto holdsNumber = [&](std::size_t row) { return table.number(row, column).has_value(); };
        if (columns.hasRole(column))
            continue;
        if (column != named && std::ranges::none_of(rows, holdsNumber)) {
            if (!table.hasHeader())
                context.warnings.count(Tr::tr("Columns of text ignored"), QString::number(column + 1));
            continue;
        }
        network.attributes.push_back(readAttribute(table, column, rows));
        if (column == named)
            network.costAttribute = network.attributes.back().name;
    }

    if (network.attributes.empty()) {
        network.attributes.push_back(
            {std::string(weightAttribute), IdVector<RoadId, double>(rows.size(), 1.0)});
    } else if (!named && table.hasHeader() && context.options.weight.isEmpty()) {
        context.warnings.add(Tr::tr("No column is named weight, so %1 is the cost of each edge")
                                 .arg(excerpt(network.attributes.front().name)),
                             importAdvice(Tr::tr("--weight chooses another")));
    }
    if (network.costAttribute.empty())
        network.costAttribute = network.attributes.front().name;
}

} // namespace

Network readEdgeList(TextFile file, const ReadContext& context)
{
    const Table table(std::move(file), {sourceColumnNames(), targetColumnNames(), costColumnNames()},
                      context.warnings, context.task.stage(0, 0.5));
    const EdgeColumns columns = findEdgeColumns(table, context);
    Network network;
    const std::vector<std::size_t> rows = readEdges(table, columns, context, network);
    if (network.vertexCount() > maxVertices)
        throw FileError(table.fileName(), tooManyVerticesText());
    readAttributes(table, columns, rows, context, network);
    return network;
}

} // namespace wayfront
