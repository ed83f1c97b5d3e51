#include "list_formats.h"
#include "maps/lists/adjacency_lists.h"
#include "maps/lists/data_lines.h"
#include "maps/lists/neighbours.h"
#include "maps/text/column_names.h"
#include "maps/text/rows.h"
#include "maps/text/words.h"

#include <set>

namespace wayfront {

namespace {

/// An adjacency list has one row for each vertex, and most edge lists soon repeat one.
bool startsWithDistinctHeads(const TextFile& file)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    std::string start;
    for (const DataLine& line : sample)
        start.append(line.text.substr(0, 200)) += '\n';
    // A quote that the sample cuts off is no fault of the file.
    std::erase(start, '"');
    std::unordered_set<std::string_view> heads;
    try {
        const Rows rows({file.name, start}, {});
        for (std::size_t row = 1; row < rows.size(); ++row) {
            if (!heads.insert(rows[row][0]).second)
                return false;
        }
    } catch (const FileError&) {
        return false;
    }
    return true;
}

/// Nothing if a cell is empty or is no label, as in a matrix.
std::optional<AdjacencyLists> listsIn(const Rows& rows, bool told)
{
    AdjacencyLists lists;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        auto cells = rows[row];
        if (const auto comment = std::ranges::find_if(cells, isComment); comment != cells.begin())
            cells = cells.first(static_cast<std::size_t>(comment - cells.begin()));
        while (cells.size() > 1 && cells.back().empty())
            cells = cells.first(cells.size() - 1);
        if (const auto stray = std::ranges::find_if(cells, isStrayToken); stray != cells.end()) {
            if (!told)
                return std::nullopt;
            throw FileError(rows.fileName(), rows.lineOf(row), notAVertexText(*stray));
        }
        lists.push_back({rows.lineOf(row), std::string(cells[0])});
        for (const std::string_view cell : cells.subspan(1))
            lists.back().neighbours.push_back({std::string(cell)});
    }
    return lists;
}

/// What the rows say for and against being an adjacency list.
struct Evidence {
    /// The numbers of neighbours that rows have, besides none.
    std::set<std::size_t> lengths;
    bool distinctHeads = false;
    bool closed = false;
    /// Some cell is a number that can only be an amount.
    bool amounts = false;
    /// No row begins with a number.
    bool wordHeads = false;
    /// Every label is a whole number.
    bool numbered = false;
    /// And none is missing between them.
    bool consecutive = false;
    /// At least half of the vertices that have a row, besides the first, are someone's neighbour.
    bool linked = false;
    /// Some cell past the second of its row is also a first or a second cell.
    bool laterCellsAreVertices = false;

    explicit Evidence(const AdjacencyLists& lists) : closed(isClosed(lists))
    {
        const auto heads = headsOf(lists);
        wordHeads = std::ranges::none_of(heads, isNumber);
        distinctHeads = heads.size() == lists.size();
        std::unordered_set<std::string_view> ends = heads;
        std::unordered_set<std::string_view> neighbours;
        for (const ListRow& row : lists) {
            if (!row.neighbours.empty()) {
                lengths.insert(row.neighbours.size());
                ends.insert(row.neighbours[0].label);
            }
        }
        for (const ListRow& row : lists) {
            for (const Neighbour& each : row.neighbours) {
                neighbours.insert(each.label);
                const bool number = isNumber(each.label) || (each.label.find(',') != std::string::npos &&
                                                             isNumber(firstWord(each.label, ",")));
                amounts = amounts || (number && !heads.contains(each.label) &&
                                      (wordHeads || parseInteger(each.label).value_or(-1) < 0));
                laterCellsAreVertices =
                    laterCellsAreVertices || (&each != row.neighbours.data() && ends.contains(each.label));
            }
        }
        const auto named =
            std::ranges::count_if(heads, [&](std::string_view head) { return neighbours.contains(head); });
        linked = 2 * named + 1 >= std::ssize(heads) && named > 0;
        neighbours.insert(heads.begin(), heads.end());
        std::set<std::int64_t> numbers;
        for (const std::string_view label : neighbours)
            numbers.insert(parseInteger(label).value_or(-1));
        numbered = *numbers.begin() >= 0;
        consecutive = numbered && std::cmp_less(*numbers.rbegin() - *numbers.begin(), numbers.size());
    }
};

/// A first row of counts, or of words that no other row has.
bool beginsWithTitle(const AdjacencyLists& lists)
{
    if (lists.size() < 3)
        return false;
    const ListRow& first = lists.front();
    std::unordered_set<std::string_view> words{first.head};
    for (const Neighbour& each : first.neighbours)
        words.insert(each.label);
    const auto rest = std::span(lists).subspan(1);
    const auto names = [&](std::string_view label) {
        return std::ranges::any_of(rest, [&](const ListRow& row) {
            return std::ranges::count(row.neighbours, label, &Neighbour::label) > 0;
        });
    };
    if (parseInteger(first.head) == std::ssize(rest) && first.neighbours.size() < 2)
        return std::ranges::count(rest, first.head, &ListRow::head) > 0 || !names(first.head);
    return !first.neighbours.empty() && !isNumber(first.head) &&
           std::ranges::none_of(rest, [&](const ListRow& row) {
               return words.contains(row.head) ||
                      std::ranges::any_of(row.neighbours,
                                          [&](const Neighbour& each) { return words.contains(each.label); });
           });
}

bool namesTheEnds(const ListRow& row)
{
    std::vector<std::string_view> cells{row.head};
    std::ranges::transform(row.neighbours, std::back_inserter(cells), &Neighbour::label);
    return namesBothEnds(cells);
}

/// NetworkX begins an adjacency list with its command line, the time, and the graph's name.
bool saysAdjacencyList(const TextFile& file)
{
    const std::string_view start = std::string_view(file.text).substr(0, 4096);
    return hasExtension(file.name, {"adjlist", "adj"}) ||
           (start.starts_with('#') && start.find("\n# GMT ") != std::string_view::npos);
}

/// Takes the numbers of "A B 3 C 5" for weights, if every row is so and some later word has a row of its own.
bool takeAlternateWeights(AdjacencyLists& lists)
{
    const auto heads = headsOf(lists);
    bool linked = false;
    for (const ListRow& row : lists) {
        for (std::size_t index = 0; index < row.neighbours.size(); ++index) {
            if (row.neighbours.size() % 2 != 0 || isNumber(row.head) ||
                isNumber(row.neighbours[index].label) != (index % 2 == 1))
                return false;
            linked = linked || (index > 0 && heads.contains(row.neighbours[index].label));
        }
    }
    for (std::size_t row = 0; linked && row < lists.size(); ++row) {
        const std::vector<Neighbour> cells = std::exchange(lists[row].neighbours, {});
        for (std::size_t index = 0; index < cells.size(); index += 2)
            lists[row].neighbours.push_back({cells[index].label, cells[index + 1].label});
    }
    return linked;
}

enum class Verdict { no, perhaps, likely, yes };

Verdict judge(const AdjacencyLists& lists, bool titled, const TextFile& file)
{
    const Evidence evidence(lists);
    if (!evidence.distinctHeads || evidence.amounts || evidence.lengths.empty() ||
        (titled && !evidence.closed))
        return Verdict::no;
    const bool loneVertices =
        std::ranges::any_of(lists, [](const ListRow& row) { return row.neighbours.empty(); });
    // With one neighbour each, the edges are the same either way, unless some are listed at both ends.
    if (*evidence.lengths.rbegin() == 1) {
        if (evidence.closed && (loneVertices || isSymmetric(lists)))
            return Verdict::likely;
        return evidence.closed && hasMirroredEdge(lists) ? Verdict::perhaps : Verdict::no;
    }
    if (evidence.lengths.size() > 1) {
        if (evidence.closed)
            return Verdict::yes;
        return evidence.numbered || evidence.linked ? Verdict::likely : Verdict::no;
    }
    if (hasExtension(file.name, {"edges", "edgelist", "el"}))
        return Verdict::no;
    if (evidence.closed && (loneVertices || isSymmetric(lists)))
        return Verdict::likely;
    if (!evidence.wordHeads && !evidence.numbered)
        return Verdict::no;
    if (evidence.numbered)
        return evidence.closed || evidence.consecutive ? Verdict::perhaps : Verdict::no;
    return evidence.laterCellsAreVertices ? Verdict::likely : Verdict::no;
}

} // namespace

std::optional<Network> readBareLists(const TextFile& file, const ReadContext& context, Warnings& otherwise)
{
    const bool told = context.options.table == TableKind::adjacencyList;
    if (!told && !startsWithDistinctHeads(file))
        return std::nullopt;
    std::optional<AdjacencyLists> lists = listsIn(Rows(file, context.task), told);
    if (!lists || lists->empty() ||
        (!told &&
         std::ranges::any_of(std::span(*lists).first(std::min<std::size_t>(lists->size(), 3)), namesTheEnds)))
        return std::nullopt;
    if (takeAlternateWeights(*lists))
        return networkOfLists(*lists, Unmirrored::directed, file.name, context);
    if (told || saysAdjacencyList(file))
        return networkOfLists(*lists, Unmirrored::undirected, file.name, context);

    const std::size_t firstLine = lists->front().line;
    const bool titled = beginsWithTitle(*lists);
    if (titled)
        lists->erase(lists->begin());
    const Verdict verdict = judge(*lists, titled, file);
    if (verdict == Verdict::perhaps)
        otherwise.guess(Tr::tr("Each row was read as one edge, but could be a vertex and its neighbours"),
                        importAdvice(Tr::tr("--table adjacency-list reads it so")));
    if (verdict < Verdict::likely)
        return std::nullopt;
    if (verdict == Verdict::likely)
        context.warnings.doubt(Tr::tr("Each row was read as a vertex and its neighbours"),
                               importAdvice(Tr::tr("--table edges reads it as one edge")),
                               Tr::tr("Is each row a vertex and its neighbours, or one edge?"));
    if (titled)
        context.warnings.countLine(Tr::tr("Title rows skipped"), firstLine);
    return networkOfLists(*lists, Unmirrored::undirected, file.name, context);
}

} // namespace wayfront
