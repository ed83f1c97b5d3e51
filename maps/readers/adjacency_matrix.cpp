#include "adjacency_matrix.h"

#include "maps/text/column_names.h"
#include "maps/text/numbers.h"
#include "maps/text/rows.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

/// 0 where there is no edge, and nothing for a cell that is no number.
std::optional<double> weightIn(std::string_view cell, char decimalMark)
{
    const std::string word = folded(cell);
    if (word.empty() || cell == "∞" || word == "inf" || word == "infinity" || word == "na")
        return 0;
    return parseNumber(cell, decimalMark);
}

bool isWeight(std::string_view cell)
{
    return weightIn(cell, '.') || weightIn(cell, ',');
}

/// Spares a large edge list from being cut into cells twice.
bool mayBeSquare(std::string_view text)
{
    text = text.substr(0, text.find_last_not_of(" \t\n,;") + 1);
    const std::size_t lastLine = text.size() - (text.rfind('\n') + 1);
    return text.size() < 100'000 || static_cast<std::size_t>(std::ranges::count(text, '\n')) <= 2 * lastLine;
}

/// Where the weights are. The matrix is the last `size` rows, and each row's cells from `firstColumn`.
struct Square {
    std::size_t size = 0;
    std::size_t firstRow = 0;
    std::size_t firstColumn = 0;
    std::span<const std::string_view> top;
    std::size_t titleRows = 0;

    std::string_view cell(const Rows& rows, std::size_t row, std::size_t column) const
    {
        const auto cells = rows[firstRow + row];
        return firstColumn + column < cells.size() ? cells[firstColumn + column] : std::string_view();
    }

    bool labelsAgree(const Rows& rows) const
    {
        for (std::size_t row = 0; row < top.size() && firstColumn > 0; ++row) {
            if (top[row] != rows[firstRow + row][0])
                return false;
        }
        return true;
    }
};

std::optional<Square> findSquare(const Rows& rows)
{
    std::size_t titles = 0;
    const auto isTitle = [&](std::span<const std::string_view> cells) {
        return !isWeight(cells[0]) &&
               (std::ranges::all_of(cells.subspan(1), &std::string_view::empty) ||
                (rows.separator() == ' ' && cells.size() + 1 < rows[rows.size() - 1].size()));
    };
    while (titles + 1 < rows.size() && isTitle(rows[titles]))
        ++titles;
    const std::size_t height = rows.size() - titles;
    std::size_t width = 0;
    for (std::size_t row = titles; row < rows.size(); ++row)
        width = std::max(width, rows[row].size());

    const auto first = rows[titles];
    if (height >= 2 && height == width && first.size() + 1 >= width) {
        // R leaves the corner out, and others leave it empty or put a word there.
        const Square both{height - 1, titles + 1, 1, first.last(height - 1), titles};
        if (both.labelsAgree(rows) && (first.size() < width || !parseReal(first[0])) &&
            !std::ranges::all_of(both.top, &std::string_view::empty) &&
            (height > 2 || !isWeight(both.top[0])) && both.top[0] != both.top.back())
            return both;
    }
    if (height == width)
        return Square{height, titles, 0, {}, titles};
    if (height == width + 1 && first.size() == width && std::ranges::none_of(first, isWeight))
        return Square{width, titles + 1, 0, first, titles};
    if (height + 1 == width && !isWeight(first[0]) && !isWeight(rows[rows.size() - 1][0]))
        return Square{height, titles, 1, {}, titles};
    return std::nullopt;
}

bool isPlainlyAdjacency(const Rows& rows, const Square& square)
{
    const bool labelledTwice = square.firstColumn > 0 && !square.top.empty();
    const auto namesAnEnd = [](std::string_view cell) {
        return cell.size() > 1 && std::ranges::count(targetColumnNames(), folded(cell)) > 0;
    };
    if (square.size < (labelledTwice ? 2 : 3) || std::ranges::any_of(square.top, namesAnEnd))
        return false;
    for (std::size_t row = 0; row < square.size; ++row) {
        if (!labelledTwice && weightIn(square.cell(rows, row, row), '.') != 0.0 &&
            weightIn(square.cell(rows, row, row), ',') != 0.0)
            return false;
    }
    if (square.size == 3 && square.top.empty() && square.firstColumn == 0)
        throw Ambiguity(rows.fileName(),
                        Tr::tr("three rows of three numbers could be an edge list or an adjacency matrix; "
                               "give --table edges or --table adjacency"),
                        Tr::tr("Is this a matrix, or a list of edges?"),
                        [](ReadOptions& options) { options.table = TableKind::adjacency; });
    return true;
}

std::vector<double> weightsOf(const Rows& rows, const Square& square)
{
    MarkEvidence marks;
    for (std::size_t row = square.firstRow; row < rows.size(); ++row) {
        // A matrix of empty rows must not cost the square of a small file's size.
        if (rows[row].size() < square.firstColumn + square.size &&
            (rows.separator() == ' ' || 2 * rows[row].size() < square.size || row + 1 == rows.size()))
            throw FileError(
                rows.fileName(), rows.lineOf(row),
                Tr::tr("the row has %n cell(s), but the matrix needs %1", nullptr, rows[row].size())
                    .arg(square.firstColumn + square.size));
        for (const std::string_view cell : rows[row].subspan(square.firstColumn))
            marks.add(cell, row);
    }
    const bool comma = marks.forComma > marks.forPoint ||
                       (marks.forPoint == 0 && rows.separator() == ';' && !marks.undecidedPointRow);
    if (!comma && marks.forPoint == 0 && marks.undecidedCommaRow)
        throw FileError(rows.fileName(), rows.lineOf(*marks.undecidedCommaRow),
                        Tr::tr("a comma in this row could mark decimals or thousands; save the numbers with "
                               "a decimal point and no grouping"));

    std::vector<double> weights;
    for (std::size_t row = 0; row < square.size; ++row) {
        for (std::size_t column = 0; column < square.size; ++column) {
            const std::string_view cell = square.cell(rows, row, column);
            const std::optional<double> weight = weightIn(cell, comma ? ',' : '.');
            if (!weight || !std::isfinite(*weight))
                throw FileError(rows.fileName(), rows.lineOf(square.firstRow + row),
                                Tr::tr("a weight must be a finite number, but is %1").arg(excerpt(cell)));
            weights.push_back(*weight);
        }
    }
    return weights;
}

} // namespace

std::optional<Network> readAdjacencyMatrix(const TextFile& file, const ReadContext& context)
{
    const bool told = context.options.table == TableKind::adjacency;
    if (!told && (context.options.table != TableKind::detect || context.options.incidenceLikely ||
                  !mayBeSquare(file.text)))
        return std::nullopt;
    const Rows rows(file, context.task);
    const std::optional<Square> square = rows.size() > 0 ? findSquare(rows) : std::nullopt;
    if (!square && told)
        throw FileError(file.name, Tr::tr("an adjacency matrix needs as many rows as columns"));
    if (square && !told && rows.size() == 2 && rows[0].size() == 2 && parseReal(rows[0][0]) == 0 &&
        parseReal(rows[1].back()) == 0)
        context.warnings.guess(Tr::tr("Two rows of two numbers were read as edges, but could be a matrix"),
                               importAdvice(Tr::tr("--table adjacency reads them so")));
    if (!square || (!told && !isPlainlyAdjacency(rows, *square)))
        return std::nullopt;
    for (std::size_t row = 0; row < square->titleRows; ++row)
        context.warnings.countLine(Tr::tr("Title rows skipped"), rows.lineOf(row));

    const std::size_t size = square->size;
    const std::vector<double> weights = weightsOf(rows, *square);
    bool directed = context.options.direction == Direction::directed;
    for (std::size_t cell = 0; cell < weights.size(); ++cell)
        directed = directed || weights[cell] != weights[cell % size * size + cell / size];
    if (!told && (square->firstColumn == 0 || square->top.empty()))
        context.warnings.add(
            Tr::tr("The table is square with an empty diagonal, and so was read as an adjacency matrix"));

    if (std::ranges::count(weights, -1.0) > 1 && std::ranges::min(weights) == -1)
        context.warnings.guess(Tr::tr("Each -1 was read as a weight; where there is no edge, write 0"), {});

    std::vector<std::string> names(size);
    VertexLabels labels(context.warnings);
    for (std::size_t row = 0; row < size; ++row) {
        names[row] = square->firstColumn > 0 ? rows[square->firstRow + row][0]
                     : square->top.empty()   ? std::to_string(row + 1)
                                             : square->top[row];
        if (names[row].empty() || toIndex(labels.add(names[row])) != row)
            throw FileError(
                file.name, rows.lineOf(square->firstRow + row),
                Tr::tr("each vertex needs a label of its own, but this has %1").arg(excerpt(names[row])));
    }
    Network network{.attributes = {{std::string(weightAttribute)}},
                    .costAttribute = std::string(weightAttribute)};
    for (std::size_t cell = 0; cell < weights.size(); ++cell) {
        if (weights[cell] != 0 && (directed || cell / size <= cell % size)) {
            network.roads.push_back({toId<VertexId>(cell / size), toId<VertexId>(cell % size), directed});
            network.roadLabels.push_back(std::to_string(network.roads.size()));
            network.attributes.front().forward.push_back(weights[cell]);
        }
    }
    labels.finish(network);
    return network;
}

} // namespace wayfront
