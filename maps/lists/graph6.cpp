#include "list_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/lists/data_lines.h"

#include <bit>

namespace wayfront {

namespace {

/// Each letter from '?' to '~' holds six bits, the highest first.
class SixBits {
public:
    explicit SixBits(std::string_view letters) : letters_(letters) {}

    std::size_t left() const { return 6 * letters_.size() - position_; }

    /// Past the end, there are zeros.
    std::uint64_t take(std::size_t count)
    {
        std::uint64_t value = 0;
        for (; count > 0; --count) {
            const unsigned letter = left() > 0 ? static_cast<unsigned>(letters_[position_ / 6] - '?') : 0;
            value = value << 1U | (letter >> (5 - position_ % 6) & 1U);
            position_ += left() > 0 ? 1U : 0U;
        }
        return value;
    }

    /// One letter up to 62, then "~" and three, then "~~" and six.
    std::uint64_t takeVertexCount()
    {
        if (const std::uint64_t small = take(6); small < 63)
            return small;
        const std::uint64_t high = take(6);
        return high < 63 ? high << 12U | take(12) : take(36);
    }

private:
    std::string_view letters_;
    std::size_t position_ = 0;
};

using AddEdge = std::function<void(std::size_t, std::size_t)>;

void readSparse6(SixBits& bits, std::size_t count, const AddEdge& add)
{
    const std::size_t width = std::max<std::size_t>(1, std::bit_width(count - 1));
    for (std::size_t current = 0; bits.left() > width;) {
        current += bits.take(1);
        const std::size_t other = bits.take(width);
        // The padding at the end names no vertex.
        if (other >= count || current >= count)
            break;
        if (other > current)
            current = other;
        else
            add(other, current);
    }
}

/// graph6 has the upper triangle by columns, and digraph6 the whole matrix by rows.
void readMatrixBits(SixBits& bits, std::size_t count, bool directed, const AddEdge& add)
{
    for (std::size_t outer = 0; outer < count; ++outer) {
        for (std::size_t inner = 0; inner < (directed ? count : outer); ++inner) {
            if (bits.take(1) == 1)
                add(directed ? outer : inner, directed ? inner : outer);
        }
    }
}

} // namespace

std::optional<Network> readGraph6(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> lines = dataLinesOf(file, sampleLines);
    if (lines.empty())
        return std::nullopt;
    std::string_view text = lines[0].text;
    const bool headed = text.starts_with(">>") && text.find("6<<") != std::string_view::npos;
    const bool named = headed || hasExtension(file.name, {"g6", "s6", "d6", "graph6", "sparse6"});
    text.remove_prefix(headed ? text.find("6<<") + 3 : 0);
    const bool sparse = text.starts_with(':');
    const bool directed = text.starts_with('&');
    text.remove_prefix(sparse || directed ? 1 : 0);

    const auto isCode = [](std::string_view letters) {
        return std::ranges::all_of(letters, [](char letter) { return letter >= '?' && letter <= '~'; });
    };
    const bool allCode =
        isCode(text) && std::ranges::all_of(std::span(lines).subspan(1), [&](const DataLine& line) {
            return isCode(line.text.substr(1));
        });
    SixBits bits(allCode ? text : "");
    const std::size_t count = std::min<std::uint64_t>(bits.takeVertexCount(), maxVertices + 1);
    const std::size_t needed = directed ? count * count : count * (count - 1) / 2;
    if (count == 0 || (!sparse && bits.left() != (needed + 5) / 6 * 6)) {
        if (!named)
            return std::nullopt;
        throw FileError(
            file.name, lines[0].number,
            count == 0
                ? Tr::tr("graph6 is one word of the letters from ? to ~, for at least one vertex")
                : Tr::tr("the line is not as long as graph6 is for %n (vertex|vertices); it may be cut off",
                         nullptr, count));
    }
    if (count > std::min(maxVertices, bits.left() + maxPromisedVertices))
        throw FileError(file.name, tooManyPromisedText(count));

    DeclaredGraph graph(file.name, context);
    graph.addNumberedVertices(count, 0);
    const AddEdge add = [&](std::size_t from, std::size_t to) {
        // Six edges fit in a byte, so the limit on a file's size is none on its graph.
        if (graph.edges.size() == maxVertices)
            throw FileError(file.name,
                            Tr::tr("the graph has more than the limit of %n edge(s)", nullptr, maxVertices));
        graph.addEdge(toId<VertexId>(from), toId<VertexId>(to), directed, lines[0].number);
    };
    if (sparse)
        readSparse6(bits, count, add);
    else
        readMatrixBits(bits, count, directed, add);
    if (lines.size() > 1)
        context.warnings.add(Tr::tr("The file has a graph on each line, and only the first was read"));
    return graph.finish();
}

} // namespace wayfront
