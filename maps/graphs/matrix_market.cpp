#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

class MatrixMarketParser {
public:
    MatrixMarketParser(const TextFile& file, const ReadContext& context)
        : file_(file), context_(context), rest_(file.text), graph_(file.name, context)
    {
    }

    Network parse()
    {
        readBanner();
        readSizes();
        std::int64_t found = 0;
        for (Words words = nextWords(); !words.empty(); words = nextWords(), ++found)
            dense_ ? readArrayCell(words) : readEntry(words);
        if (found < promised_)
            throw error(
                Tr::tr("the file is cut off: it promises %n (entry|entries), but has %1", nullptr, promised_)
                    .arg(found));
        if (found > promised_)
            context_.warnings.add(
                Tr::tr("The file promises %n (entry|entries), but has %1; all were read", nullptr, promised_)
                    .arg(found));
        const auto vertices = static_cast<std::size_t>(rows_ + (twoMode() ? columns_ : 0));
        if (vertices > 2 * static_cast<std::size_t>(found) + maxPromisedVertices)
            throw FileError(file_.name, tooManyPromisedText(vertices));
        graph_.addNumberedVertices(vertices);
        if (!twoMode())
            return graph_.finish();
        for (std::int64_t index = 0; index < rows_ + columns_; ++index)
            graph_.ids[toId<VertexId>(static_cast<std::size_t>(index))] =
                (index < rows_ ? 'r' : 'c') + std::to_string(index + 1 - (index < rows_ ? 0 : rows_));
        context_.warnings.add(Tr::tr("Rows and columns were read as two kinds of vertex, r1… and c1…"));
        return graph_.finishTwoMode(static_cast<std::size_t>(rows_));
    }

private:
    using Words = std::vector<std::string_view>;

    FileError error(const QString& cause) const { return {file_.name, line_, cause}; }
    bool twoMode() const
    {
        return rows_ != columns_ || (context_.options.table == TableKind::incidence && !symmetric_);
    }

    /// Empty at the end.
    Words nextWords(bool withComments = false)
    {
        while (!rest_.empty()) {
            ++line_;
            if (Words words = splitWords(takeLine(rest_));
                !words.empty() && (withComments || !words[0].starts_with('%')))
                return words;
        }
        return {};
    }

    void readBanner()
    {
        const Words words = nextWords(true);
        const auto word = [&](std::size_t index) { return index < words.size() ? folded(words[index]) : ""; };
        dense_ = word(2) == "array";
        pattern_ = word(3) == "pattern";
        symmetric_ = word(4) == "symmetric";
        if (word(3) == "complex" || word(4) == "skewsymmetric")
            throw error(Tr::tr("complex and skew-symmetric matrices cannot be the weights of a graph"));
        if (word(1) != "matrix" || (!dense_ && word(2) != "coordinate") ||
            (!symmetric_ && word(4) != "general"))
            throw error(
                Tr::tr("the first line must be like \"%%MatrixMarket matrix coordinate real general\""));
    }

    void readSizes()
    {
        const Words words = nextWords();
        const auto number = [&](std::size_t index) {
            return words.size() == (dense_ ? 2U : 3U) ? parseInteger(words[index]).value_or(-1) : -1;
        };
        rows_ = number(0);
        columns_ = number(1);
        if (std::cmp_greater(std::max(rows_, columns_), maxVertices))
            throw error(tooManyVerticesText());
        if (rows_ < 1 || columns_ < 1 || (!dense_ && number(2) < 0) || (symmetric_ && rows_ != columns_))
            throw error(Tr::tr("the sizes must be \"ROWS COLUMNS ENTRIES\", and a symmetric matrix square"));
        promised_ = !dense_ ? number(2) : symmetric_ ? rows_ * (rows_ + 1) / 2 : rows_ * columns_;
    }

    void add(std::int64_t row, std::int64_t column, std::string_view weight)
    {
        const auto vertex = [](std::int64_t index) {
            return toId<VertexId>(static_cast<std::size_t>(index));
        };
        const std::size_t edge = graph_.addEdge(vertex(row), vertex(column + (twoMode() ? rows_ : 0)),
                                                !symmetric_ && !twoMode(), line_);
        graph_.edgeFields.set(edge, "weight", weight);
    }

    void readEntry(const Words& words)
    {
        if (words.size() != (pattern_ ? 2U : 3U))
            throw error(rest_.empty() ? Tr::tr("the file is cut off in its last entry")
                        : pattern_    ? Tr::tr("an entry must be \"ROW COLUMN\"")
                                      : Tr::tr("an entry must be \"ROW COLUMN VALUE\""));
        const std::int64_t row = parseInteger(words[0]).value_or(0);
        const std::int64_t column = parseInteger(words[1]).value_or(0);
        if (row < 1 || row > rows_ || column < 1 || column > columns_)
            throw error(Tr::tr("the entry lies outside the matrix of %1 by %2").arg(rows_).arg(columns_));
        add(row - 1, column - 1, pattern_ ? "" : words[2]);
    }

    /// Down each column in turn, and from the diagonal if the matrix is symmetric.
    void readArrayCell(const Words& words)
    {
        if (words.size() != 1 || column_ == columns_)
            throw error(Tr::tr("an array has %n value(s), one on each line", nullptr, promised_));
        if (parseReal(words[0]) != 0.0)
            add(row_, column_, words[0]);
        if (++row_ == rows_)
            row_ = ++column_ * (symmetric_ ? 1 : 0);
    }

    const TextFile& file_;
    const ReadContext& context_;
    std::string_view rest_;
    DeclaredGraph graph_;
    std::size_t line_ = 0;
    bool dense_ = false;
    bool pattern_ = false;
    bool symmetric_ = false;
    std::int64_t rows_ = 0;
    std::int64_t columns_ = 0;
    std::int64_t promised_ = 0;
    /// Of an array's next value.
    std::int64_t row_ = 0;
    std::int64_t column_ = 0;
};

} // namespace

bool looksLikeMatrixMarket(const TextFile& file)
{
    const std::string_view start =
        std::string_view(file.text).substr(file.text.find_first_not_of(" \t\n"), 20);
    return (start.starts_with('%') && folded(start).starts_with("matrixmarket")) ||
           file.name.endsWith(".mtx", Qt::CaseInsensitive);
}

Network readMatrixMarket(const TextFile& file, const ReadContext& context)
{
    return MatrixMarketParser(file, context).parse();
}

} // namespace wayfront
