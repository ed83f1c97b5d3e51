#include "list_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/lists/data_lines.h"
#include "maps/text/rows.h"
#include "maps/text/words.h"

#include <unordered_set>

namespace wayfront {

namespace {

/// Takes the first word off a line.
std::string takeWord(std::string_view& line)
{
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    line = trimmed(line.substr(word.size()));
    return std::string(word);
}

/// The number of the first line that is "#" alone and has data above it, or 0.
std::size_t dividerOf(const TextFile& file)
{
    bool belowData = false;
    std::size_t number = 0;
    for (std::string_view rest = file.text; !rest.empty();) {
        const std::string_view line = trimmed(takeLine(rest));
        ++number;
        if (line == "#" && belowData)
            return number;
        belowData = belowData || (!line.empty() && !isComment(line));
    }
    return 0;
}

} // namespace

std::optional<Network> readTgf(const TextFile& file, const ReadContext& context)
{
    const bool named = hasExtension(file.name, {"tgf"});
    const std::size_t divider = dividerOf(file);
    if (divider == 0)
        return std::nullopt;
    const std::vector<DataLine> lines = dataLinesOf(file);
    std::unordered_set<std::string> ids;
    bool couldBeEdges = true;
    for (auto [number, text] : lines) {
        const std::string first = takeWord(text);
        if (number < divider)
            couldBeEdges = couldBeEdges && !text.empty() && isNumber(first) == isNumber(takeWord(text));
        else if (!named && !text.empty() && ids.contains(first) && ids.contains(takeWord(text)))
            continue;
        if (!named && (number > divider || !ids.insert(first).second))
            return std::nullopt;
    }
    if (!named && couldBeEdges)
        context.warnings.guess(
            Tr::tr("The lines above the \"#\" were read as vertices and their labels, as in TGF"),
            importAdvice(Tr::tr("--table edges reads them as edges")));

    DeclaredGraph graph(file.name, context);
    for (auto [number, text] : lines) {
        const std::string first = takeWord(text);
        if (number < divider) {
            graph.vertexFields.set(toIndex(graph.declare(first, number)), "label", unquoted(text));
            continue;
        }
        if (text.empty())
            throw FileError(file.name, number, Tr::tr("an edge needs two vertices; the file may be cut off"));
        const VertexId from = graph.vertex(first);
        const VertexId to = graph.vertex(takeWord(text));
        graph.edgeFields.set(graph.addEdge(from, to, context.wantsDirected(), number), "label",
                             unquoted(text));
    }
    noteReading(context, TableKind::detect);
    return graph.finish();
}

} // namespace wayfront
