#include "hypergraphs.h"
#include "maps/text/words.h"

#include <map>

// The formats that have a line for each hyperedge or object.

namespace wayfront {
namespace {

class Lines {
public:
    Lines(const TextFile& file, const Task& task) : file_(file), task_(task), rest_(file.text) {}

    bool atEnd() const { return rest_.empty(); }
    [[noreturn]] void fail(const QString& cause) const { throw FileError(file_.name, number_, cause); }

    std::string_view next()
    {
        if (atEnd())
            fail(Tr::tr("the file is cut off: it has fewer lines than its header promises"));
        task_.throwIfStopped();
        ++number_;
        return trimmed(takeLine(rest_));
    }

    /// Passes blank lines and comments. Returns whether anything follows.
    bool skipFiller()
    {
        for (std::string_view ahead = rest_; !atEnd(); next()) {
            if (const std::string_view line = trimmed(takeLine(ahead));
                !line.empty() && !line.starts_with('%') && !line.starts_with('#'))
                return true;
        }
        return false;
    }

    std::vector<std::int64_t> nextNumbers()
    {
        skipFiller();
        std::vector<std::int64_t> numbers;
        for (const std::string_view word : splitWords(next(), " \t,;")) {
            const std::optional<std::int64_t> number = parseInteger(word);
            if (!number || *number < 0)
                fail(Tr::tr("%1 is not a whole number of 0 or more").arg(excerpt(word)));
            numbers.push_back(*number);
        }
        return numbers;
    }

    void expectEnd()
    {
        if (skipFiller()) {
            next();
            fail(Tr::tr("the file has more lines than its header promises"));
        }
    }

private:
    const TextFile& file_;
    const Task& task_;
    std::string_view rest_;
    std::size_t number_ = 0;
};

void addHyperedge(Hypergraph& hypergraph, std::vector<std::uint32_t> members, Warnings& warnings)
{
    std::ranges::sort(members);
    if (const auto repeats = std::unique(members.begin(), members.end()); repeats != members.end()) {
        members.erase(repeats, members.end());
        warnings.count(Tr::tr("Hyperedges that name a vertex twice, which counts once"));
    }
    hypergraph.edges.push_back(std::move(members));
    hypergraph.edgeLabels.push_back(std::to_string(hypergraph.edges.size()));
}

} // namespace

Hypergraph readHmetis(const TextFile& file, const ReadContext& context)
{
    Lines lines(file, context.task);
    std::vector<std::int64_t> header = lines.nextNumbers();
    if (header.size() == 2)
        header.push_back(0);
    if (header.size() != 3 || header[1] < 1 || header[2] > 11 || header[2] % 10 > 1)
        lines.fail(
            Tr::tr("the header must be \"HYPEREDGES VERTICES\", and may end in the format 1, 10 or 11"));
    if (header[1] > std::ssize(file.text) + 1'000'000 || std::cmp_greater(header[1], maxVertices))
        lines.fail(Tr::tr("it promises %n (vertex|vertices), which is past the limit for a file of its size",
                          nullptr, header[1]));
    if (header[2] != 0)
        context.warnings.add(Tr::tr("The weights of the hypergraph are not used"));

    Hypergraph hypergraph;
    for (std::int64_t edge = 0; edge < header[0]; ++edge) {
        const std::vector<std::int64_t> numbers = lines.nextNumbers();
        std::vector<std::uint32_t> members;
        for (std::size_t index = header[2] % 10 == 1 ? 1 : 0; index < numbers.size(); ++index) {
            if (numbers[index] < 1 || numbers[index] > header[1])
                lines.fail(Tr::tr("vertices run from 1 to %1, but this one is %2")
                               .arg(header[1])
                               .arg(numbers[index]));
            members.push_back(static_cast<std::uint32_t>(numbers[index] - 1));
        }
        addHyperedge(hypergraph, std::move(members), context.warnings);
    }
    for (std::int64_t vertex = 1; vertex <= header[1]; ++vertex) {
        if (header[2] >= 10 && lines.nextNumbers().size() != 1)
            lines.fail(Tr::tr("this line must hold one vertex's weight"));
        hypergraph.vertexLabels.push_back(std::to_string(vertex));
    }
    lines.expectEnd();
    return hypergraph;
}

bool looksLikeContext(const TextFile& file)
{
    std::string_view text = std::string_view(file.text).substr(file.text.find_first_not_of(" \t\n"));
    if (trimmed(takeLine(text)) != "B")
        return false;
    takeLine(text);
    return parseInteger(trimmed(takeLine(text))).has_value();
}

Hypergraph readContext(const TextFile& file, const ReadContext& context)
{
    Lines lines(file, context.task);
    lines.skipFiller();
    if (lines.next() != "B")
        lines.fail(Tr::tr("a formal context begins with a line \"B\""));
    // The context's name, which may be empty, and which some programs leave out.
    std::vector<std::int64_t> sizes;
    if (const std::optional<std::int64_t> objects = parseInteger(lines.next()))
        sizes.push_back(*objects);
    while (sizes.size() < 2) {
        const std::vector<std::int64_t> numbers = lines.nextNumbers();
        if (numbers.size() != 1 || numbers[0] < 1)
            lines.fail(
                Tr::tr("the numbers of objects and of attributes must each have a line, and be at least 1"));
        sizes.push_back(numbers[0]);
    }
    const auto nextFilled = [&] {
        std::string_view line = lines.next();
        while (line.empty())
            line = lines.next();
        return line;
    };

    Hypergraph hypergraph;
    for (std::int64_t object = 0; object < sizes[0]; ++object)
        hypergraph.vertexLabels.emplace_back(nextFilled());
    for (std::int64_t attribute = 0; attribute < sizes[1]; ++attribute)
        hypergraph.edgeLabels.emplace_back(nextFilled());
    hypergraph.edges.resize(hypergraph.edgeLabels.size());
    for (std::uint32_t object = 0; object < hypergraph.vertexLabels.size(); ++object) {
        const std::string_view row = nextFilled();
        if (row.size() != hypergraph.edges.size() || row.find_first_not_of("Xx.") != std::string_view::npos)
            lines.fail(Tr::tr("a row must be %1 of X and '.', but is %2").arg(sizes[1]).arg(excerpt(row)));
        for (std::size_t attribute = 0; attribute < row.size(); ++attribute) {
            if (row[attribute] != '.')
                hypergraph.edges[attribute].push_back(object);
        }
    }
    lines.expectEnd();
    return hypergraph;
}

Hypergraph readFimi(const TextFile& file, const ReadContext& context)
{
    Lines lines(file, context.task);
    std::vector<std::vector<std::int64_t>> transactions;
    std::map<std::int64_t, std::uint32_t> vertexOfItem;
    while (lines.skipFiller()) {
        for (const std::int64_t item : transactions.emplace_back(lines.nextNumbers()))
            vertexOfItem.emplace(item, 0);
    }
    if (vertexOfItem.empty())
        throw FileError(file.name, Tr::tr("the file has only comments and blank rows"));

    Hypergraph hypergraph;
    for (auto& [item, vertex] : vertexOfItem) {
        vertex = static_cast<std::uint32_t>(hypergraph.vertexLabels.size());
        hypergraph.vertexLabels.push_back(std::to_string(item));
    }
    for (const std::vector<std::int64_t>& items : transactions) {
        std::vector<std::uint32_t> members(items.size());
        std::ranges::transform(items, members.begin(), [&](std::int64_t item) { return vertexOfItem[item]; });
        addHyperedge(hypergraph, std::move(members), context.warnings);
    }
    return hypergraph;
}

Network vertexGraphOf(Hypergraph hypergraph, const ReadContext& context)
{
    constexpr std::size_t mostEdges = 3'000'000;
    Network network;
    network.labels.assign(hypergraph.vertexLabels.begin(), hypergraph.vertexLabels.end());
    const IndexLists edgesOf = transposed(hypergraph.edges, network.vertexCount());
    std::vector<std::uint32_t> joinedTo(network.vertexCount(), toIndex(noVertex));
    for (std::uint32_t vertex = 0; vertex < edgesOf.size() && network.roads.size() <= mostEdges; ++vertex) {
        context.task.throwIfStopped();
        for (const std::uint32_t edge : edgesOf[vertex]) {
            for (const std::uint32_t other : hypergraph.edges[edge]) {
                if (other > vertex && std::exchange(joinedTo[other], vertex) != vertex)
                    network.roads.push_back({toId<VertexId>(vertex), toId<VertexId>(other)});
            }
        }
    }
    if (network.roads.size() > mostEdges) {
        network.roads.clear();
        context.warnings.add(Tr::tr("The vertex graph would pass the limit of %n edge(s), and has none here; "
                                    "only the submatrices are meaningful",
                                    nullptr, mostEdges));
    }
    for (std::size_t road = 1; road <= network.roads.size(); ++road)
        network.roadLabels.push_back(std::to_string(road));
    network.costAttribute = weightAttribute;
    network.attributes.push_back(
        {network.costAttribute, IdVector<RoadId, double>(network.roads.size(), 1.0)});
    network.hypergraph = std::make_shared<Hypergraph>(std::move(hypergraph));
    return network;
}

} // namespace wayfront
