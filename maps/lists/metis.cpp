#include "list_formats.h"
#include "maps/lists/adjacency_lists.h"
#include "maps/lists/data_lines.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

struct MetisHeader {
    std::int64_t vertices = 0;
    std::int64_t edges = 0;
    /// How many numbers describe the vertex itself, at the start of its line.
    std::size_t ownNumbers = 0;
    bool edgeWeights = false;
};

std::optional<MetisHeader> metisHeaderOf(std::string_view line)
{
    const std::vector<std::int64_t> counts = countsIn(line);
    if (counts.size() < 2 || counts.size() > 4 || counts[0] == 0 ||
        line.find_first_of(",;") != std::string_view::npos)
        return std::nullopt;
    // Three binary digits: sizes of vertices, weights of vertices, and weights of edges.
    const std::int64_t format = counts.size() > 2 ? counts[2] : 0;
    if (format > 111 || format % 10 > 1 || format / 10 % 10 > 1)
        return std::nullopt;
    const std::int64_t weights =
        format / 10 % 10 * (counts.size() > 3 ? std::clamp<std::int64_t>(counts[3], 1, 1000) : 1);
    return MetisHeader{counts[0], counts[1], static_cast<std::size_t>(format / 100 + weights),
                       format % 10 == 1};
}

/// Throws FileError where the lines do not bear the header out.
AdjacencyLists metisLists(const TextFile& file, const DataLine& first, const MetisHeader& header,
                          const Task& task)
{
    std::string_view rest =
        std::string_view(file.text).substr(static_cast<std::size_t>(first.text.data() - file.text.data()));
    takeLine(rest);
    const std::size_t step = header.edgeWeights ? 2 : 1;
    AdjacencyLists lists;
    std::int64_t entries = 0;
    std::size_t line = first.number;
    // A blank line is a vertex with no neighbours.
    while (!rest.empty()) {
        task.throwIfStopped();
        ++line;
        const auto words = splitWords(takeLine(rest));
        if (words.empty() ? std::ssize(lists) == header.vertices : words[0].starts_with('%'))
            continue;
        if (std::ssize(lists) == header.vertices)
            throw FileError(file.name, line, Tr::tr("the file has more lines than its header promises"));
        if (words.size() < header.ownNumbers || (words.size() - header.ownNumbers) % step != 0)
            throw FileError(file.name, line, Tr::tr("the line lacks a weight that the header promises"));
        lists.push_back({line, std::to_string(lists.size() + 1)});
        for (std::size_t index = header.ownNumbers; index < words.size(); index += step, ++entries) {
            const std::int64_t vertex = parseInteger(words[index]).value_or(0);
            if (vertex < 1 || vertex > header.vertices)
                throw FileError(file.name, line,
                                Tr::tr("vertices run from 1 to %1, but this one is %2")
                                    .arg(header.vertices)
                                    .arg(excerpt(words[index])));
            if (vertex == std::ssize(lists))
                throw FileError(file.name, line, Tr::tr("in METIS, no vertex is its own neighbour"));
            lists.back().neighbours.push_back(
                {std::to_string(vertex), std::string(header.edgeWeights ? words[index + 1] : "")});
        }
    }
    if (entries % 2 != 0 || entries / 2 != header.edges || !isSymmetric(lists))
        throw FileError(
            file.name,
            Tr::tr(
                "METIS lists each of its %n edge(s) at both ends, and this file does not; it may be cut off",
                nullptr, header.edges));
    // An editor may have trimmed the blank lines of the last vertices.
    if (header.vertices - std::ssize(lists) > std::int64_t{maxPromisedVertices})
        throw FileError(file.name, tooManyPromisedText(header.vertices));
    while (std::ssize(lists) < header.vertices)
        lists.push_back({line, std::to_string(lists.size() + 1)});
    return lists;
}

} // namespace

std::optional<Network> readMetis(const TextFile& file, const ReadContext& context)
{
    const bool told = context.options.table == TableKind::metis;
    const bool named = told || hasExtension(file.name, {"metis"});
    const std::vector<DataLine> first = dataLinesOf(file, 1);
    const std::optional<MetisHeader> header = first.empty() ? std::nullopt : metisHeaderOf(first[0].text);
    if (!header && named)
        throw FileError(
            file.name,
            Tr::tr("a METIS graph begins with \"VERTICES EDGES\", and perhaps a format such as 1 or 11"));
    if (!header || (!named && header->edges == 0))
        return std::nullopt;

    AdjacencyLists lists;
    try {
        lists = metisLists(file, first[0], *header, context.task);
    } catch (const FileError&) {
        if (named)
            throw;
        return std::nullopt;
    }
    // Rows of one length could be edges too.
    const auto length = [](const ListRow& row) { return row.neighbours.size(); };
    const std::size_t longest = length(std::ranges::max(lists, {}, length));
    const bool ragged = std::ranges::any_of(
        lists, [&](const ListRow& row) { return length(row) > 0 && length(row) < longest; });
    if (!named && (!ragged || longest < 3) && !hasExtension(file.name, {"graph"}))
        context.warnings.guess(
            Tr::tr("The file was read as METIS: its counts, and then the neighbours of each vertex"),
            importAdvice(Tr::tr("--table counted-edges or --table edges reads each row as an edge")));
    if (header->ownNumbers > 0)
        context.warnings.add(Tr::tr("The weights of the vertices are not used"));
    Network network = networkOfLists(lists, Unmirrored::undirected, file.name, context);
    noteReading(context, TableKind::metis);
    return network;
}

} // namespace wayfront
