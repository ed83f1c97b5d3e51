#include "hypergraphs.h"
#include "maps/text/column_names.h"
#include "maps/text/rows.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

std::optional<bool> bitIn(std::string_view cell)
{
    const std::string word = folded(cell);
    if (parseReal(cell) == 1 || cell == "1,0" || word == "x" || word == "true")
        return true;
    if (cell.empty() || parseReal(cell) == 0 || cell == "0,0" || cell == "." || word == "false")
        return false;
    return std::nullopt;
}

bool allBits(std::span<const std::string_view> cells)
{
    return std::ranges::all_of(cells, [](std::string_view cell) { return bitIn(cell).has_value(); });
}

/// Spares a large edge list from being cut into cells twice.
bool endsInBits(std::string_view text)
{
    text = text.substr(0, text.find_last_not_of(" \t\n,;") + 1);
    const auto words = splitWords(text.substr(text.rfind('\n') + 1), " \t,;|\"");
    return words.size() < 2 || allBits(std::span(words).last(std::min<std::size_t>(words.size() - 1, 2)));
}

/// Where the zeros and ones are.
struct Frame {
    std::size_t titleRows = 0;
    std::size_t firstRow = 0;
    std::size_t firstColumn = 0;
    std::size_t width = 0;

    explicit Frame(const Rows& rows)
    {
        const auto isTitle = [&](std::size_t row) {
            return !bitIn(rows[row][0]) &&
                   std::ranges::all_of(rows[row].subspan(1), &std::string_view::empty) &&
                   (rows[row].size() == 1 || !allBits(rows[row + 1].subspan(1)));
        };
        while (titleRows + 1 < rows.size() && isTitle(titleRows))
            ++titleRows;
        for (std::size_t row = titleRows + 1; row < rows.size(); ++row)
            firstColumn = bitIn(rows[row][0]) ? firstColumn : 1;
        const auto top = rows[titleRows];
        firstRow =
            titleRows + (!allBits(top.subspan(firstColumn)) || (firstColumn == 1 && top[0].empty()) ? 1 : 0);
        width = top.size();
        while (firstRow > titleRows && width > firstColumn && top[width - 1].empty())
            --width;
    }
};

bool isPlainlyIncidence(const Rows& rows, const Frame& frame, bool likely)
{
    const auto namesAnEnd = [](std::string_view cell) {
        return std::ranges::count(targetColumnNames(), folded(cell)) > 0 && cell.size() > 1;
    };
    const std::size_t columns = frame.width - frame.firstColumn;
    bool adjacency = rows.size() - frame.firstRow == columns;
    std::size_t strays = 0;
    for (std::size_t row = frame.firstRow; row < rows.size(); ++row) {
        const auto cells = rows[row].subspan(frame.firstColumn);
        strays += static_cast<std::size_t>(std::ranges::count(cells, std::optional<bool>(), bitIn));
        adjacency = adjacency && (cells.size() < columns || bitIn(cells[row - frame.firstRow]) != true);
    }
    // Under headings, a few other cells are mistakes to be named, and no reason to read an edge list.
    if (strays * 4 > (frame.firstRow > frame.titleRows ? columns * (rows.size() - frame.firstRow) : 0))
        return false;
    return (likely ? columns >= 2 : columns >= 3 && rows.size() - frame.firstRow >= 2 && !adjacency) &&
           std::ranges::none_of(rows[frame.titleRows], namesAnEnd);
}

} // namespace

std::optional<Hypergraph> readIncidenceTable(const TextFile& file, const ReadContext& context)
{
    const bool told = context.options.table == TableKind::incidence;
    if (!told && (context.options.table != TableKind::detect ||
                  (!context.options.incidenceLikely && !endsInBits(file.text))))
        return std::nullopt;
    const Rows rows(file, context.task);
    if (rows.size() == 0)
        return std::nullopt;
    const Frame frame(rows);
    if (!told && !isPlainlyIncidence(rows, frame, context.options.incidenceLikely))
        return std::nullopt;
    if (frame.firstRow == rows.size() || frame.width == frame.firstColumn)
        throw FileError(file.name, Tr::tr("the table has no zeros or ones"));
    for (std::size_t row = 0; row < frame.titleRows; ++row)
        context.warnings.countLine(Tr::tr("Title rows skipped"), rows.lineOf(row));

    Hypergraph hypergraph{.edges = IndexLists(frame.width - frame.firstColumn)};
    for (std::size_t column = frame.firstColumn; column < frame.width; ++column)
        hypergraph.edgeLabels.push_back(frame.firstRow > frame.titleRows
                                            ? std::string(rows[frame.titleRows][column])
                                            : std::to_string(hypergraph.edgeLabels.size() + 1));
    for (std::size_t row = frame.firstRow; row < rows.size(); ++row) {
        const auto cells = rows[row];
        if (cells.size() < frame.width ||
            !std::ranges::all_of(cells.subspan(frame.width), &std::string_view::empty))
            throw FileError(file.name, rows.lineOf(row),
                            Tr::tr("the row has %n cell(s), but the first has %1", nullptr, cells.size())
                                .arg(frame.width));
        const auto vertex = static_cast<std::uint32_t>(hypergraph.vertexLabels.size());
        hypergraph.vertexLabels.push_back(frame.firstColumn > 0 ? std::string(cells[0])
                                                                : std::to_string(vertex + 1));
        for (std::size_t column = frame.firstColumn; column < frame.width; ++column) {
            const std::optional<bool> bit = bitIn(cells[column]);
            if (!bit)
                throw FileError(file.name, rows.lineOf(row),
                                Tr::tr("a cell must be 0 or 1, but is %1").arg(excerpt(cells[column])));
            if (*bit)
                hypergraph.edges[column - frame.firstColumn].push_back(vertex);
        }
    }
    return hypergraph;
}

} // namespace wayfront
