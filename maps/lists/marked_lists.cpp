#include "list_formats.h"
#include "maps/lists/data_lines.h"
#include "maps/lists/neighbours.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

namespace {

/// Where the vertex of "A: B C" ends. Nothing if the line is not so.
std::optional<std::size_t> colonOf(std::string_view line)
{
    const std::size_t colon = line.find(':');
    const std::string_view head = trimmed(line.substr(0, colon));
    return colon == std::string_view::npos || head.empty() ||
                   head.find_first_of(",;\t") != std::string_view::npos
               ? std::nullopt
               : std::optional(colon);
}

bool hasSpacedColon(const DataLine& line)
{
    const std::optional<std::size_t> colon = colonOf(line.text);
    return colon &&
           (*colon + 1 == line.text.size() || line.text[*colon + 1] == ' ' || line.text[*colon + 1] == '\t');
}

/// As in "A B,3 C,4", "A B:3" and "A B(3)".
bool hasOnlyWeightedWords(const DataLine& line)
{
    const auto words = splitWords(line.text);
    return words[0].find_first_of(",;") == std::string_view::npos &&
           std::ranges::all_of(std::span(words).subspan(1), [](std::string_view word) {
               const auto halves = splitWords(word, ",;:()");
               return halves.size() == 2 && isNumber(halves[1]);
           });
}

/// Lines of counts or a title may stand above the lists.
std::span<const DataLine> belowTitles(std::span<const DataLine> lines)
{
    const auto isTitle = [](std::string_view line) {
        return !colonOf(line) || (line.ends_with(':') && folded(line).find("list") != std::string::npos);
    };
    for (int title = 0; title < 2 && lines.size() > 1 && isTitle(lines[0].text); ++title)
        lines = lines.subspan(1);
    return lines;
}

std::optional<Network> readColonLists(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> all = dataLinesOf(file);
    const std::span<const DataLine> lines = belowTitles(all);
    AdjacencyLists lists;
    std::vector<std::string_view> texts;
    // Without the space, the colon may be part of a label, as in "GO:0008150".
    const bool spaced = std::ranges::any_of(lines, hasSpacedColon);
    for (const DataLine& line : lines) {
        const std::size_t colon = colonOf(line.text).value_or(line.text.size());
        if (colon == line.text.size() && line.text.find_first_of(" \t,;") != std::string_view::npos) {
            if (!spaced)
                return std::nullopt;
            throw FileError(
                file.name, line.number,
                Tr::tr("the other lines are like \"A: B C\", but this one is %1").arg(excerpt(line.text)));
        }
        lists.push_back({line.number, std::string(unquoted(trimmed(line.text.substr(0, colon))))});
        texts.push_back(trimmed(line.text.substr(std::min(colon + 1, line.text.size()))));
    }
    // Programs print "Vertex 0: 1 2".
    if (std::ranges::all_of(lists,
                            [](const ListRow& row) {
                                const auto words = splitWords(row.head);
                                return words.size() == 2 && isAmong({"vertex", "node"}, words[0]);
                            }) &&
        std::ranges::none_of(texts, [&](std::string_view text) {
            return text.find(splitWords(lists[0].head)[0]) != std::string_view::npos;
        })) {
        for (ListRow& row : lists)
            row.head = std::string(splitWords(row.head)[1]);
    }
    if (!spaced && headsOf(lists).size() < lists.size())
        return std::nullopt;
    const bool unsure = parseNeighbours(lists, texts, BarePairs::neighbours, file.name, context.task);
    if (!someNeighbourIsAHead(lists)) {
        if (!spaced)
            return std::nullopt;
        if (lists.size() > 1 && context.options.table == TableKind::detect)
            context.warnings.guess(
                Tr::tr("The file was read as an adjacency list, though no neighbour has a line of its own"),
                {});
    }
    if (unsure && !isClosed(lists))
        context.warnings.guess(
            Tr::tr("Every number was read as a neighbour; a weight is written as in \"1: 2(5) 3(7)\""), {});
    for (const DataLine& title : std::span(all).first(all.size() - lines.size()))
        context.warnings.countLine(Tr::tr("Title rows skipped"), title.number);
    return networkOfLists(lists, Unmirrored::directed, file.name, context);
}

std::optional<Network> readWeightedLists(const TextFile& file, const ReadContext& context)
{
    AdjacencyLists lists;
    for (const DataLine& line : dataLinesOf(file)) {
        context.task.throwIfStopped();
        if (!hasOnlyWeightedWords(line))
            return std::nullopt;
        const auto words = splitWords(line.text);
        lists.push_back({line.number, std::string(words[0])});
        for (const std::string_view word : std::span(words).subspan(1)) {
            const auto halves = splitWords(word, ",;:()");
            lists.back().neighbours.push_back({std::string(halves[0]), std::string(halves[1])});
        }
    }
    // "Ann Lee,4" is an edge from a name with a space in it.
    const bool oneEach =
        std::ranges::all_of(lists, [](const ListRow& row) { return row.neighbours.size() < 2; });
    if (oneEach && context.options.table == TableKind::detect &&
        (!someNeighbourIsAHead(lists) || !std::ranges::all_of(headsOf(lists), [](std::string_view head) {
            return head.find(':') == std::string_view::npos;
        })))
        return std::nullopt;
    return networkOfLists(lists, Unmirrored::directed, file.name, context);
}

/// A spreadsheet with the headings "Vertex" and "Neighbours", as lines like "A: B, C".
std::optional<TextFile> asColonLists(const TextFile& file, const DataLine& first)
{
    static const QRegularExpression headings(
        R"re(^"?(?:vertex|node)"? *[,;|\t] *"?(?:neighbou?rs|adjacen[\w ]*)"?[,;|\t ]*$)re",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression head(R"(^([^,;|\t\n]+)[,;|\t])", QRegularExpression::MultilineOption);
    if (!toQString(first.text).contains(headings))
        return std::nullopt;
    const auto end = static_cast<std::size_t>(first.text.data() - file.text.data()) + first.text.size();
    return TextFile{file.name,
                    std::string(first.number - 1, '\n') + toQString(std::string_view(file.text).substr(end))
                                                              .remove('"')
                                                              .replace(head, "\\1: ")
                                                              .toStdString()};
}

} // namespace

std::optional<Network> readMarkedLists(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    if (const std::optional<TextFile> lists =
            sample.size() > 1 ? asColonLists(file, sample.front()) : std::nullopt)
        return readColonLists(*lists, context);
    const std::span<const DataLine> body = belowTitles(sample);
    const auto hasColon = [](const DataLine& line) { return colonOf(line.text).has_value(); };
    const auto isOneWord = [](const DataLine& line) {
        return line.text.find_first_of(" \t,;:") == std::string_view::npos;
    };
    if (std::ranges::all_of(sample, isOneWord))
        return std::nullopt;
    if (std::ranges::all_of(sample, hasOnlyWeightedWords) && std::ranges::none_of(sample, hasSpacedColon)) {
        if (std::optional<Network> network = readWeightedLists(file, context))
            return network;
    }
    if (2 * std::ranges::count_if(body, hasColon) > std::ssize(body) - std::ranges::count_if(body, isOneWord))
        return readColonLists(file, context);
    return std::nullopt;
}

} // namespace wayfront
