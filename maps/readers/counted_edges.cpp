#include "counted_edges.h"

#include "maps/lists/data_lines.h"
#include "maps/readers/adjacency_matrix.h"
#include "maps/readers/edge_list.h"
#include "maps/text/rows.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <unordered_set>

namespace wayfront {

namespace {

struct StatedCounts {
    std::vector<std::int64_t> numbers;
    /// Sedgewick's files have a line for each, and number their vertices from 0.
    bool twoLines = false;
    /// Where the text below them begins.
    std::size_t end = 0;
    std::size_t line = 0;
};

std::optional<StatedCounts> countsAtTop(const TextFile& file)
{
    const std::vector<DataLine> top = dataLinesOf(file, 2);
    StatedCounts counts{top.empty() ? std::vector<std::int64_t>() : countsIn(top[0].text)};
    if (counts.numbers.empty() || counts.numbers.size() > 4)
        return std::nullopt;
    counts.twoLines = counts.numbers.size() == 1 && top.size() == 2 && countsIn(top[1].text).size() == 1;
    if (counts.twoLines)
        counts.numbers.push_back(countsIn(top[1].text)[0]);
    const DataLine& last = top[counts.twoLines ? 1 : 0];
    counts.end = static_cast<std::size_t>(last.text.data() - file.text.data()) + last.text.size();
    counts.line = top[0].number;
    return counts;
}

/// What lies below the counts.
struct Body {
    std::int64_t rows = 0;
    /// Of every row. Nothing if they differ.
    std::optional<std::size_t> width = 0;
    /// Of the labels in the first two columns, if all are whole numbers of 0 or more.
    bool numbered = true;
    std::int64_t lowest = std::numeric_limits<std::int64_t>::max();
    std::int64_t highest = -1;
    std::unordered_set<std::string_view> labels;

    /// It gives up, and has no width, once there are more rows and more labels than `most`.
    Body(std::string_view text, std::int64_t most, const Task& task)
    {
        while (!text.empty() && (width || most == std::numeric_limits<std::int64_t>::max())) {
            task.throwIfStopped();
            const std::string_view line = trimmed(takeLine(text));
            const bool spaced = line.find_first_of(" \t") < line.find_first_of(",;");
            const auto cells = splitWords(line.substr(0, line.find('#')), spaced ? " \t" : ",;");
            if (cells.empty() || isComment(line))
                continue;
            width = rows++ == 0 || cells.size() == width ? std::optional(cells.size()) : std::nullopt;
            for (const std::string_view label :
                 std::span(cells).first(std::min<std::size_t>(cells.size(), 2))) {
                const std::int64_t number = parseInteger(label).value_or(-1);
                numbered = numbered && number >= 0;
                lowest = std::min(lowest, number);
                highest = std::max(highest, number);
                labels.insert(label);
            }
            if (std::min(rows, std::ssize(labels)) > most)
                width.reset();
        }
    }

    /// From 0 to n - 1, or from 1 to n.
    bool fitsIn(std::int64_t vertices) const
    {
        if (!numbered)
            return std::ssize(labels) <= vertices;
        return vertices > 0 && (highest < vertices || (highest == vertices && lowest > 0));
    }
};

/// Spares a large edge list a second pass: its first row is like the next ones, and they soon pass its
/// numbers.
bool beginsAsPlainEdges(const TextFile& file, const StatedCounts& counts)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    return sample.size() == sampleLines &&
           std::ranges::any_of(std::span(sample).subspan(1), [&](const DataLine& line) {
               const std::vector<std::int64_t> row = countsIn(line.text);
               return !counts.twoLines && row.size() == counts.numbers.size() && row.size() > 1 &&
                      std::max(row[0], row[1]) > std::max(counts.numbers[0], counts.numbers[1]);
           });
}

/// The same text with blank lines for the counts, so that the other lines keep their numbers.
TextFile below(const StatedCounts& counts, TextFile file)
{
    std::replace_if(
        file.text.begin(), file.text.begin() + static_cast<std::ptrdiff_t>(counts.end),
        [](char letter) { return letter != '\n'; }, ' ');
    return file;
}

void addUnnamedVertices(Network& network, std::int64_t vertices, const StatedCounts& counts, const Body& body,
                        const QString& fileName, Warnings& warnings)
{
    const std::int64_t missing = vertices - std::ssize(network.labels);
    if (missing <= 0)
        return;
    if (!body.numbered || !body.fitsIn(vertices)) {
        warnings.add(
            Tr::tr("The file counts %n more (vertex|vertices) than its edges name", nullptr, missing));
        return;
    }
    if (missing > std::int64_t{maxPromisedVertices})
        throw FileError(fileName, tooManyPromisedText(vertices));
    const bool fromZero = body.lowest == 0 || (body.highest < vertices && counts.twoLines);
    if (body.lowest > 0 && body.highest < vertices)
        warnings.add(
            Tr::tr("No edge shows whether vertices are numbered from 0 or from 1, so they are from %1")
                .arg(fromZero ? 0 : 1));
    std::vector<bool> named(static_cast<std::size_t>(vertices) + 1);
    for (const std::string& label : network.labels)
        named[static_cast<std::size_t>(
            std::clamp<std::int64_t>(parseInteger(label).value_or(0), 0, vertices))] = true;
    for (std::size_t number = fromZero ? 0 : 1; number < named.size() - (fromZero ? 1 : 0); ++number) {
        if (!named[number])
            network.labels.push_back(std::to_string(number));
    }
    putInLabelOrder(network);
}

Network readBody(const TextFile& file, const StatedCounts& counts, const Body& body, std::int64_t vertices,
                 const ReadContext& context)
{
    ReadOptions options = context.options;
    options.table = TableKind::edges;
    Network network{.attributes = {{std::string(weightAttribute)}},
                    .costAttribute = std::string(weightAttribute)};
    if (body.rows > 0)
        network =
            readEdgeList(below(counts, file), {options, context.warnings, context.task, context.outline});
    addUnnamedVertices(network, vertices, counts, body, file.name, context.warnings);
    noteReading(context, TableKind::countedEdges);
    // The format fixes its columns, and naming them would make the file a plain table.
    if (context.outline)
        context.outline->roles.clear();
    return network;
}

/// Programming contests put more around a graph: a number of cases above it, and below it a start vertex, "0
/// 0" or further cases. This gives the text with only the first graph, if that explains all the rest.
std::optional<TextFile> firstCaseOf(const TextFile& file, const Task& task)
{
    constexpr std::size_t mostBytes = 4'000'000;
    const std::vector<DataLine> lines =
        file.text.size() < mostBytes ? dataLinesOf(file) : std::vector<DataLine>();
    const auto endOf = [&](std::size_t line) {
        return static_cast<std::size_t>(lines[line].text.data() - file.text.data()) + lines[line].text.size();
    };
    // The line after the case that begins at `first`, or `first` if none does.
    const auto after = [&](std::size_t first) {
        const std::vector<std::int64_t> counts =
            first < lines.size() ? countsIn(lines[first].text) : std::vector<std::int64_t>();
        if (counts.size() != 2 || counts[1] < 2 || std::cmp_greater_equal(counts[1], lines.size() - first))
            return first;
        const std::size_t last = first + static_cast<std::size_t>(counts[1]);
        const Body body(std::string_view(file.text).substr(endOf(first), endOf(last) - endOf(first)),
                        counts[1], task);
        return body.width > 1 && body.numbered && body.fitsIn(counts[0]) && body.highest + 1 >= counts[0]
                   ? last + 1
                   : first;
    };
    const std::size_t first = !lines.empty() && countsIn(lines[0].text).size() == 1 ? 1 : 0;
    const std::size_t end = after(first);
    std::size_t next = end;
    std::int64_t cases = 1;
    for (; after(next) != next; ++cases)
        next = after(next);
    if (end == first || (first == 0 && end == lines.size()) ||
        (first == 1 && countsIn(lines[0].text)[0] != cases))
        return std::nullopt;
    const std::vector<std::int64_t> tail =
        next < lines.size() ? countsIn(lines[next].text) : std::vector<std::int64_t>();
    const bool closing = !tail.empty() && (std::ranges::max(tail) == 0 ||
                                           tail.size() < splitWords(lines[end - 1].text, " \t,;").size());
    if (next + (closing ? 1 : 0) != lines.size())
        return std::nullopt;
    TextFile own{file.name, file.text.substr(0, endOf(end - 1)) + '\n'};
    return first == 0 ? own : below({.end = endOf(0)}, own);
}

} // namespace

std::optional<Network> readCountedMatrix(const TextFile& file, const ReadContext& context)
{
    const std::optional<StatedCounts> counts = countsAtTop(file);
    if (!counts || counts->numbers.size() != 1)
        return std::nullopt;
    const Body body(std::string_view(file.text).substr(counts->end), counts->numbers[0], context.task);
    if (body.rows != counts->numbers[0] || std::cmp_not_equal(body.width.value_or(0), body.rows) ||
        body.rows < 3)
        return std::nullopt;
    return readAdjacencyMatrix(below(*counts, file), context);
}

std::optional<Network> readCountedEdges(const TextFile& file, const ReadContext& context, Warnings& otherwise)
{
    const bool told = context.options.table == TableKind::countedEdges;
    const std::optional<StatedCounts> counts = countsAtTop(file);
    if (!counts && told)
        throw FileError(file.name, Tr::tr("the first line must be the counts, \"VERTICES EDGES\""));
    if (!counts || (!told && hasExtension(file.name, {"adjlist", "adj"})))
        return std::nullopt;
    if (const std::optional<TextFile> first = firstCaseOf(file, context.task)) {
        ReadOptions options = context.options;
        options.table = TableKind::countedEdges;
        context.warnings.guess(
            Tr::tr("Only the first line of counts and its edges were read, as in a programming contest"),
            importAdvice(Tr::tr("--table edges reads every row as an edge")));
        return readCountedEdges(*first, {options, context.warnings, context.task, context.outline},
                                otherwise);
    }
    const std::vector<std::int64_t>& numbers = counts->numbers;
    if (!told && beginsAsPlainEdges(file, *counts))
        return std::nullopt;
    const Body body(std::string_view(file.text).substr(counts->end),
                    told ? std::numeric_limits<std::int64_t>::max() : std::ranges::max(numbers),
                    context.task);
    if (!told && (!body.width || *body.width == 1 || (body.rows == 0 && !counts->twoLines)))
        return std::nullopt;
    if (std::optional<Network> matrix = told ? std::nullopt : readCountedMatrix(file, context))
        return matrix;

    // Some files have the edges first.
    const bool swapped =
        numbers.size() == 2 && numbers[1] != body.rows && numbers[0] == body.rows && body.fitsIn(numbers[1]);
    // Of a short edge list, that or a third number is often right by chance.
    const bool loose = swapped
                           ? body.highest != numbers[1]
                           : numbers.size() > 2 && numbers[1] == body.rows && body.highest + 1 < numbers[0];
    if (loose && !told && body.width == numbers.size() && !counts->twoLines) {
        otherwise.guess(
            Tr::tr("Line %1 was read as an edge, but could be the counts of the graph").arg(counts->line),
            importAdvice(Tr::tr("--table counted-edges reads it so")));
        return std::nullopt;
    }
    const bool onlyEdges = numbers.size() == 1 && numbers[0] == body.rows &&
                           (!body.fitsIn(numbers[0]) || body.highest + 1 < numbers[0]);
    const std::int64_t vertices = onlyEdges ? 0 : numbers[swapped ? 1 : 0];
    const std::int64_t edges = numbers.size() == 1 ? body.rows : numbers[swapped ? 0 : 1];
    const bool fits =
        onlyEdges || body.fitsIn(vertices) || (std::ssize(body.labels) == vertices && edges == body.rows);
    // StatedCounts that have the shape of the rows below them could be one of those.
    const bool couldBeAnEdge = !counts->twoLines && numbers.size() == body.width;
    if (!told &&
        (couldBeAnEdge || numbers.size() > 2 ? !fits || edges != body.rows : !fits && edges != body.rows)) {
        if (couldBeAnEdge && fits && body.numbered && body.highest + 1 >= vertices &&
            (edges > body.highest + 1 ||
             ((body.rows > 3 || edges == vertices) && std::abs(edges - body.rows) == 1)))
            otherwise.guess(Tr::tr("Line %1 was read as an edge. It could be the counts, but then %n edge(s) "
                                   "should follow, and %2 do",
                                   nullptr, edges)
                                .arg(counts->line)
                                .arg(body.rows),
                            importAdvice(Tr::tr("--table counted-edges reads it so")));
        return std::nullopt;
    }
    if (body.rows < edges)
        throw FileError(
            file.name, counts->line,
            Tr::tr("the file is cut off: it promises %n edge(s), but has %1", nullptr, edges).arg(body.rows));
    if (body.rows > edges)
        context.warnings.add(
            Tr::tr("The file promises %n edge(s), but has %1; all were read", nullptr, edges).arg(body.rows));
    if (!told && (couldBeAnEdge || numbers.size() != 2 || swapped || !fits))
        context.warnings.guess(
            Tr::tr("Line %1 was read as the counts of the graph, not as a part of it").arg(counts->line),
            importAdvice(Tr::tr("--table edges reads it as a part")));
    return readBody(file, *counts, body, vertices, context);
}

} // namespace wayfront
