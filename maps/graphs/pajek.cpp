#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

/// A word in quotes may hold spaces.
std::vector<std::string_view> pajekWords(std::string_view line)
{
    std::vector<std::string_view> words;
    for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
        const bool quoted = line.starts_with('"');
        line.remove_prefix(quoted);
        const std::size_t end = std::min(quoted ? line.find('"') : line.find_first_of(" \t"), line.size());
        words.push_back(line.substr(0, end));
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return words;
}

class PajekParser {
public:
    PajekParser(const TextFile& file, const ReadContext& context)
        : file_(file), context_(context), graph_(file.name, context)
    {
    }

    Network parse()
    {
        for (std::string_view rest = file_.text; !rest.empty();) {
            ++line_;
            const std::string_view text = trimmed(takeLine(rest));
            const Words words = pajekWords(text);
            if (words.empty() || text.starts_with('%') || text.starts_with('#'))
                continue;
            if (text.starts_with('*') && !beginSection(words))
                break;
            if (!text.starts_with('*'))
                readRow(words);
        }
        endMatrix();
        if (section_ == "vertices" && !file_.text.ends_with('\n'))
            throw error(Tr::tr("the file is cut off before its edges"));
        if (graph_.edges.empty())
            context_.warnings.add(Tr::tr("The file has no edges; it may be cut off"));
        if (const auto weights = graph_.edgeFields.find({"weight"}))
            graph_.edgeFields.setDefault(*weights, "1");
        return firstMode_ > 0 ? graph_.finishTwoMode(firstMode_) : graph_.finish();
    }

private:
    using Words = std::vector<std::string_view>;

    FileError error(const QString& cause) const { return {file_.name, line_, cause}; }

    /// False at what follows the network in a project file.
    bool beginSection(const Words& words)
    {
        endMatrix();
        const std::string name = folded(words[0]);
        const bool edges = name == "arcs" || name == "edges" || name == "arcslist" || name == "edgeslist" ||
                           name == "matrix";
        if (!edges && !graph_.ids.empty()) {
            context_.warnings.add(
                Tr::tr("All from %1 on line %2 was skipped").arg(excerpt(words[0])).arg(line_));
            return false;
        }
        // A project may begin with partitions and vectors, each with a "*Vertices" of its own.
        if (name != "vertices" && !edges)
            beforeNetwork_ = isAmong({"partition", "vector", "permutation", "cluster", "hierarchy"}, name);
        if (beforeNetwork_ && name != "vertices")
            context_.warnings.count(Tr::tr("Parts before the network, skipped"), excerpt(words[0]));
        section_ = beforeNetwork_ ? "" : name;
        if (section_ != "vertices")
            return true;
        const std::int64_t count = words.size() > 1 ? parseInteger(words[1]).value_or(0) : 0;
        const std::int64_t first = words.size() > 2 ? parseInteger(words[2]).value_or(0) : 0;
        if (count < 1 || first < 0 || first > count)
            throw error(
                Tr::tr("the line must be \"*Vertices COUNT\", and for two modes the count of the first"));
        if (std::cmp_greater(count, std::min(maxVertices, file_.text.size() / 2 + maxPromisedVertices)))
            throw error(tooManyPromisedText(count));
        graph_.addNumberedVertices(static_cast<std::size_t>(count));
        firstMode_ = first < count ? static_cast<std::size_t>(first) : 0;
        return true;
    }

    VertexId vertexOf(std::string_view word) const
    {
        const std::int64_t number = parseInteger(word).value_or(0);
        if (number < 1 || std::cmp_greater(number, graph_.ids.size()))
            throw error(Tr::tr("vertices run from 1 to %1, but this one is %2")
                            .arg(graph_.ids.size())
                            .arg(excerpt(word)));
        return toId<VertexId>(static_cast<std::size_t>(number - 1));
    }

    void readRow(const Words& words)
    {
        const bool directed =
            section_.starts_with("arcs") || context_.options.direction == Direction::directed;
        if (section_ == "vertices") {
            readVertex(words);
        } else if (section_ == "matrix") {
            readMatrixCells(words);
        } else if (section_.ends_with("list")) {
            for (const std::string_view word : std::span(words).subspan(1))
                graph_.addEdge(vertexOf(words[0]), vertexOf(word), directed, line_);
        } else if (section_ == "arcs" || section_ == "edges") {
            // An edge may begin with the number of its relation, as in "2:".
            const auto ends = std::span(words).subspan(words[0].ends_with(':') ? 1 : 0);
            if (ends.size() < 2)
                throw error(Tr::tr("an edge needs two vertices; the file may be cut off"));
            const std::size_t edge = graph_.addEdge(vertexOf(ends[0]), vertexOf(ends[1]), directed, line_);
            if (ends.size() > 2 && (ends.size() == 3 || parseReal(ends[2])) && !ends[2].starts_with('['))
                graph_.edgeFields.set(edge, "weight", ends[2]);
        }
    }

    void readVertex(const Words& words)
    {
        const VertexId vertex = vertexOf(words[0]);
        if (words.size() > 1)
            graph_.vertexFields.set(toIndex(vertex), "label", trimmed(words[1]));
        if (words.size() > 3 && parseReal(words[2]) && parseReal(words[3]))
            graph_.place(vertex, *parseReal(words[2]), -*parseReal(words[3]));
    }

    std::size_t matrixWidth() const { return graph_.ids.size() - firstMode_; }
    std::size_t matrixCells() const
    {
        return matrixWidth() * (firstMode_ > 0 ? firstMode_ : graph_.ids.size());
    }

    void readMatrixCells(const Words& words)
    {
        for (const std::string_view word : words) {
            if (cells_ == matrixCells())
                throw error(Tr::tr("the matrix has more than its %n cell(s)", nullptr, matrixCells()));
            if (parseReal(word) != 0.0)
                graph_.edgeFields.set(graph_.addEdge(toId<VertexId>(cells_ / matrixWidth()),
                                                     toId<VertexId>(firstMode_ + cells_ % matrixWidth()),
                                                     firstMode_ == 0, line_),
                                      "weight", word);
            ++cells_;
        }
    }

    void endMatrix()
    {
        if (section_ == "matrix" && std::exchange(cells_, 0) < matrixCells())
            throw error(Tr::tr("the matrix is cut off before its %n cell(s)", nullptr, matrixCells()));
        section_ = section_ == "matrix" ? "" : section_;
    }

    const TextFile& file_;
    const ReadContext& context_;
    DeclaredGraph graph_;
    std::string section_;
    bool beforeNetwork_ = false;
    std::size_t line_ = 0;
    /// How many vertices are of the first mode; 0 if there is only one.
    std::size_t firstMode_ = 0;
    std::size_t cells_ = 0;
};

} // namespace

bool looksLikePajek(const TextFile& file)
{
    for (std::string_view rest = std::string_view(file.text).substr(0, 65536); !rest.empty();) {
        if (const std::string_view line = trimmed(takeLine(rest));
            line.starts_with('*') && folded(line).starts_with("vertices"))
            return true;
    }
    return false;
}

Network readPajek(const TextFile& file, const ReadContext& context)
{
    return PajekParser(file, context).parse();
}

} // namespace wayfront
