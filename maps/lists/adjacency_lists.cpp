#include "adjacency_lists.h"

#include "maps/graphs/declared_graph.h"
#include "maps/lists/data_lines.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

/// Pairs each entry of the lists with one that runs the other way.
struct Mirrors {
    /// For each entry, in order: whether an earlier one is its mirror.
    std::vector<bool> isSecond;
    std::size_t pairs = 0;
    /// Entries that have no mirror. A loop is its own.
    std::size_t single = 0;

    explicit Mirrors(const AdjacencyLists& lists)
    {
        std::map<std::tuple<std::string_view, std::string_view, double>, std::size_t> waiting;
        for (const ListRow& row : lists) {
            for (const Neighbour& neighbour : row.neighbours) {
                const double weight = isNumber(neighbour.weight) ? *parseReal(neighbour.weight) : 1;
                const auto mirror = waiting.find({neighbour.label, row.head, weight});
                isSecond.push_back(mirror != waiting.end() && mirror->second > 0);
                if (isSecond.back()) {
                    --mirror->second;
                    --single;
                    ++pairs;
                } else if (neighbour.label != row.head) {
                    ++waiting[{row.head, neighbour.label, weight}];
                    ++single;
                }
            }
        }
    }
};

bool chooseDirected(const Mirrors& mirrors, Unmirrored usual, const ReadContext& context)
{
    if (context.options.direction != Direction::asInFile || mirrors.single == 0)
        return context.wantsDirected();
    if (mirrors.pairs == 0 && usual == Unmirrored::undirected) {
        context.warnings.guess(Tr::tr("Each edge is listed at just one of its ends, and was read as two-way"),
                               importAdvice(Tr::tr("--directed makes them one-way")));
        return false;
    }
    context.warnings.guess(
        Tr::tr("%n (edge is|edges are) not listed alike at both ends, so the graph was read as directed",
               nullptr, mirrors.single),
        importAdvice(Tr::tr("--undirected makes every edge two-way")));
    return true;
}

} // namespace

std::unordered_set<std::string_view> headsOf(const AdjacencyLists& lists)
{
    std::unordered_set<std::string_view> heads;
    for (const ListRow& row : lists)
        heads.insert(row.head);
    return heads;
}

bool isClosed(const AdjacencyLists& lists)
{
    const auto heads = headsOf(lists);
    return std::ranges::all_of(lists, [&](const ListRow& row) {
        return std::ranges::all_of(row.neighbours,
                                   [&](const Neighbour& each) { return heads.contains(each.label); });
    });
}

bool isSymmetric(const AdjacencyLists& lists)
{
    return Mirrors(lists).single == 0;
}

bool hasMirroredEdge(const AdjacencyLists& lists)
{
    return Mirrors(lists).pairs > 0;
}

Network networkOfLists(const AdjacencyLists& lists, Unmirrored usual, const QString& fileName,
                       const ReadContext& context)
{
    const Mirrors mirrors(lists);
    const bool directed = chooseDirected(mirrors, usual, context);
    DeclaredGraph graph(fileName, context);
    for (const ListRow& row : lists)
        graph.include(row.head);
    std::size_t entry = 0;
    for (const ListRow& row : lists) {
        const VertexId head = graph.include(row.head);
        for (const Neighbour& neighbour : row.neighbours) {
            if (const bool second = mirrors.isSecond[entry++]; directed || !second)
                graph.edgeFields.set(graph.addEdge(head, graph.include(neighbour.label), directed, row.line),
                                     "weight", neighbour.weight);
        }
    }
    Network network = graph.finish();
    noteReading(context, TableKind::adjacencyList);
    // Each row's vertex and neighbours say more to a reader than the fields of the edges do.
    if (context.outline) {
        context.outline->columns = {Tr::tr("Vertex"), Tr::tr("Neighbours")};
        context.outline->rows.clear();
        for (const ListRow& row : std::span(lists).first(std::min(lists.size(), ImportOutline::sampleRows))) {
            QStringList labels;
            for (const Neighbour& each :
                 std::span(row.neighbours).first(std::min<std::size_t>(row.neighbours.size(), 20)))
                labels << toQString(each.weight.empty() ? each.label : each.label + " (" + each.weight + ')');
            context.outline->rows.push_back(
                {toQString(row.head), labels.join(", ") + (row.neighbours.size() > 20 ? ", …" : "")});
        }
    }
    return network;
}

bool someNeighbourIsAHead(const AdjacencyLists& lists)
{
    const auto heads = headsOf(lists);
    return std::ranges::any_of(lists, [&](const ListRow& row) {
        return std::ranges::any_of(row.neighbours,
                                   [&](const Neighbour& each) { return heads.contains(each.label); });
    });
}

QString notAVertexText(std::string_view word)
{
    return Tr::tr("a vertex was expected, but this is %1").arg(excerpt(word));
}

} // namespace wayfront
