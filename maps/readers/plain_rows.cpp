#include "plain_rows.h"

#include "maps/graphs/hypergraphs.h"
#include "maps/lists/data_lines.h"
#include "maps/lists/list_formats.h"
#include "maps/readers/adjacency_matrix.h"
#include "maps/readers/counted_edges.h"
#include "maps/readers/edge_list.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

using Reader = std::optional<Network> (*)(const TextFile&, const ReadContext&);

std::optional<Network> readByFirstOf(std::initializer_list<Reader> readers, const TextFile& file,
                                     const ReadContext& context)
{
    for (const Reader reader : readers) {
        if (std::optional<Network> network = reader(file, context))
            return network;
    }
    return std::nullopt;
}

std::optional<Network> readMatrix(const TextFile& file, const ReadContext& context)
{
    std::optional<Network> network = readCountedMatrix(file, context);
    if (!network)
        network = readAdjacencyMatrix(file, context);
    if (network)
        noteReading(context, TableKind::adjacency);
    if (std::optional<Hypergraph> hypergraph = network ? std::nullopt : readIncidenceTable(file, context)) {
        network = vertexGraphOf(std::move(*hypergraph), context);
        if (context.outline)
            context.outline->table = TableKind::incidence;
    }
    return network;
}

/// Like .hgr, FIMI's .dat is bare rows of numbers, which only a name tells from an edge list.
std::optional<Network> readTransactions(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    if (!hasExtension(file.name, {"dat"}) || (!sample.empty() && countsIn(sample[0].text).empty()))
        return std::nullopt;
    if (!context.options.incidenceLikely &&
        std::ranges::all_of(sample, [](const DataLine& line) { return countsIn(line.text).size() <= 3; }))
        context.warnings.doubt(Tr::tr("As its name ends in .dat, each row was read as a set of items"),
                               importAdvice(Tr::tr("--table edges reads it as one edge")),
                               Tr::tr("Is each row a set of items, or one edge?"));
    return vertexGraphOf(readFimi(file, context), context);
}

/// Below such a header, an id like "A->B" is just a cell.
bool hasHeaderOfEnds(const TextFile& file)
{
    return std::ranges::any_of(dataLinesOf(file, 3), [](const DataLine& line) {
        return line.text.find_first_of(":>[{") == std::string_view::npos &&
               namesBothEnds(splitWords(line.text, ",;\t"));
    });
}

/// From the most telling signs down: a notation, then counts that agree with the body, then its shape.
Network detect(TextFile file, const ReadContext& context)
{
    if (context.options.incidenceLikely && !hasExtension(file.name, {"dat"})) {
        if (std::optional<Network> network = readMatrix(file, context))
            return std::move(*network);
    }
    if (hasHeaderOfEnds(file) && !hasExtension(file.name, {"adjlist", "adj"})) {
        std::optional<Network> matrix = readMatrix(file, context);
        return matrix ? std::move(*matrix) : readEdgeList(std::move(file), context);
    }
    if (std::optional<Network> network =
            readByFirstOf({readTransactions, readGraph6, readSetNotation, readLiteralGraph, readNetworkxLines,
                           readTgf, readArrows, readMarkedLists, readMetis},
                          file, context))
        return std::move(*network);
    Warnings ifEdges;
    std::optional<Network> network = readCountedEdges(file, context, ifEdges);
    if (!network)
        network = readBareLists(file, context, ifEdges);
    if (!network)
        network = readMatrix(file, context);
    if (network)
        return std::move(*network);
    network = readEdgeList(std::move(file), context);
    context.warnings.addAll(ifEdges);
    return std::move(*network);
}

} // namespace

Network readPlainRows(TextFile file, const ReadContext& context)
{
    if (std::optional<std::string> rows = rowsOfLiteralMatrix(file, context.options.table)) {
        file.text = std::move(*rows);
        if (std::optional<Network> matrix = readMatrix(file, context))
            return std::move(*matrix);
    }
    Warnings untold;
    std::optional<Network> network;
    switch (context.options.table) {
    case TableKind::detect:
        if (!context.options.columns.contains(Role::source) &&
            !context.options.columns.contains(Role::target))
            return detect(std::move(file), context);
        break;
    case TableKind::edges:
        if (!hasHeaderOfEnds(file))
            network = readByFirstOf({readSetNotation, readLiteralGraph, readNetworkxLines, readArrows}, file,
                                    context);
        break;
    case TableKind::adjacency:
    case TableKind::incidence:
        network = readMatrix(file, context);
        break;
    case TableKind::adjacencyList:
        network = readByFirstOf({readLiteralGraph, readArrows, readMarkedLists}, file, context);
        if (!network)
            network = readBareLists(file, context, untold);
        break;
    case TableKind::countedEdges:
        network = readCountedEdges(file, context, untold);
        break;
    case TableKind::metis:
        network = readMetis(file, context);
        break;
    }
    return network ? std::move(*network) : readEdgeList(std::move(file), context);
}

} // namespace wayfront
