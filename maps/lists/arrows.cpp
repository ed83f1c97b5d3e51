#include "list_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/lists/adjacency_lists.h"
#include "maps/lists/data_lines.h"
#include "maps/lists/neighbours.h"
#include "maps/lists/worksheet_prose.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

namespace {

struct Arrow {
    Passage passage = Passage::both;
    /// As in "A -5-> B", and "A -(-5)-> B" for a negative one.
    std::string weight;
};

/// One statement: labels with an arrow between each two. The last may be a list, and have weights.
struct Chain {
    std::size_t line = 0;
    std::vector<std::string> parts;
    std::vector<Arrow> arrows;
};

const QRegularExpression& plainArrow()
{
    static const QRegularExpression arrow(
        R"((?|-+\((-\d+\.?\d*)\)-+>?|-+\(?(\d+\.?\d*)\)?-+>|--+\(?(\d+\.?\d*)\)?--+|-+>?\|(-?\d+\.?\d*)\|))"
        R"(|<-+>|↔|-+>|→|=>|<-+|←|--+)");
    return arrow;
}

const QRegularExpression& spacedDash()
{
    static const QRegularExpression dash(" [-–—] ");
    return dash;
}

/// Names have dashes too, so these count only if every line has just one. The sign of a weight is none.
const QRegularExpression& looseDash()
{
    static const QRegularExpression dash(R"([–—]|(?<=[^\s:=(,])-|-(?!\d))");
    return dash;
}

Chain chainOf(const QString& text, std::size_t line, const QRegularExpression& arrow)
{
    Chain chain{line};
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : arrow.globalMatch(text)) {
        const QString sign = match.captured();
        const bool forward = sign.contains('>') || sign == u"→";
        const bool backward = sign.startsWith('<') || sign == u"←";
        chain.parts.emplace_back(
            unquoted(text.mid(done, match.capturedStart() - done).trimmed().toStdString()));
        chain.arrows.push_back({forward == backward ? Passage::both
                                : forward           ? Passage::forward
                                                    : Passage::backward,
                                match.captured(1).toStdString()});
        done = match.capturedEnd();
    }
    chain.parts.push_back(text.mid(done).trimmed().toStdString());
    return chain;
}

/// The parts of a line between commas and semicolons; or between spaces too, as in "A->B B->C".
std::vector<std::string_view> piecesOfLine(std::string_view text, const QRegularExpression& arrow)
{
    text = text.substr(0, text.find(" #"));
    const std::vector<std::string_view> words = splitWords(text, " \t,;");
    const bool whole = std::ranges::all_of(words, [&](std::string_view word) {
        const Chain chain = chainOf(toQString(word), 0, arrow);
        return !chain.arrows.empty() && !chain.parts.front().empty() && !chain.parts.back().empty();
    });
    return whole ? words : splitWords(text, ",;");
}

/// A line may hold several, as in "A->B, B->C".
std::vector<Chain> chainsOf(const DataLine& line, const QRegularExpression& arrow)
{
    std::vector<Chain> chains;
    QString statement;
    bool hasArrow = false;
    for (const std::string_view piece : piecesOfLine(line.text, arrow)) {
        const QString text = toQString(piece);
        const bool next = text.contains(arrow);
        if (next && hasArrow)
            chains.push_back(chainOf(std::exchange(statement, {}), line.number, arrow));
        hasArrow = hasArrow || next;
        statement += (statement.isEmpty() ? "" : ",") + text;
    }
    chains.push_back(chainOf(statement, line.number, arrow));
    return chains;
}

bool isEdgeLine(const DataLine& line, const QRegularExpression& arrow)
{
    const Chain first = chainsOf(line, arrow).front();
    return !first.arrows.empty() && !first.parts[0].empty() &&
           first.parts[0].find_first_of(",\t:") == std::string::npos;
}

/// As in "A-B", "A - B" and "A-B 4".
bool isDashedPair(std::string_view part)
{
    static const QRegularExpression pair(
        R"(^(?:[^\s,;:–—-]+\s*[-–—]\s*[^\s,;:(–—-]+|(?:[^,;:\t-]|\b-\b)+ - (?:[^,;:(\t-]|\b-\b)+?)(?:[\s,:=]+-?[\d.]+|\s*\(-?[\d.]+\))?$)");
    // "1 -2" is two numbers.
    static const QRegularExpression negative(R"(^(?:-?[\d.]+|[^-–—]*)\s-\d)");
    const QString text = toQString(part);
    return !text.contains(plainArrow()) && pair.match(text).hasMatch() && !text.contains(negative);
}

/// As in "A-B, A-C 4, B-D". With just two to a line, they are the ends of an edge unless that joins no two
/// edges.
bool isRunOfDashedPairs(const std::vector<DataLine>& lines)
{
    std::size_t most = 0;
    std::size_t count = 0;
    std::unordered_set<std::string_view> pairs;
    std::unordered_set<std::string> ends;
    for (const DataLine& line : lines) {
        const std::vector<std::string_view> pieces = piecesOfLine(line.text, looseDash());
        if (!std::ranges::all_of(pieces, isDashedPair))
            return false;
        most = std::max(most, pieces.size());
        count += pieces.size();
        for (const std::string_view piece : pieces) {
            pairs.insert(piece);
            for (const std::string& part : chainOf(toQString(piece), 0, looseDash()).parts)
                ends.emplace(firstWord(part, " :("));
        }
    }
    return most > 2 || (most == 2 && pairs.size() == count && ends.size() < 2 * count);
}

/// Textbooks draw an adjacency list as a chain from each vertex through its neighbours.
bool couldBeLinkedLists(const std::vector<Chain>& chains)
{
    std::unordered_set<std::string_view> heads;
    for (const Chain& chain : chains) {
        if (!heads.insert(chain.parts[0]).second ||
            std::ranges::count(chain.arrows, Passage::forward, &Arrow::passage) < std::ssize(chain.arrows))
            return false;
    }
    const auto isListed = [&](const std::string& part) {
        return heads.contains(part) || isAmong({"", "null", "nil", "none"}, part);
    };
    return chains.size() > 1 &&
           std::ranges::any_of(chains, [](const Chain& chain) { return chain.arrows.size() > 1; }) &&
           std::ranges::all_of(
               chains, [&](const Chain& chain) { return std::ranges::all_of(chain.parts, isListed); });
}

Network networkOfLinkedLists(const std::vector<Chain>& chains, const QString& fileName,
                             const ReadContext& context)
{
    AdjacencyLists lists;
    std::vector<std::string> texts;
    for (const Chain& chain : chains) {
        lists.push_back({chain.line, chain.parts[0]});
        texts.emplace_back();
        for (const std::string& part : std::span(chain.parts).subspan(1))
            texts.back() += part + '\t';
    }
    parseNeighbours(lists, std::vector<std::string_view>(texts.begin(), texts.end()), BarePairs::neighbours,
                    fileName, context.task);
    return networkOfLists(lists, Unmirrored::directed, fileName, context);
}

/// For each chain: its last label but one, and the vertices that the last arrow leads to.
AdjacencyLists lastSteps(const std::vector<Chain>& chains, const QString& fileName,
                         const ReadContext& context)
{
    AdjacencyLists steps;
    std::vector<std::string_view> texts;
    for (const Chain& chain : chains) {
        steps.push_back({chain.line, chain.parts[std::max<std::size_t>(chain.arrows.size(), 1) - 1]});
        texts.push_back(chain.arrows.empty() ? std::string_view() : chain.parts.back());
    }
    const bool told = context.options.table == TableKind::edges;
    if (parseNeighbours(steps, texts, told ? BarePairs::weights : BarePairs::weightsIfAllAre, fileName,
                        context.task) &&
        !told) {
        const bool weights = std::ranges::any_of(steps, [](const ListRow& row) {
            return !row.neighbours.empty() && !row.neighbours[0].weight.empty();
        });
        if (!weights)
            context.warnings.guess(Tr::tr("Every number after an arrow was read as a vertex"),
                                   importAdvice(Tr::tr("--table edges takes the second for a weight")));
        else if (headsOf(steps).size() == steps.size())
            context.warnings.guess(Tr::tr("The second number after each arrow was read as a weight"),
                                   importAdvice(Tr::tr("--table adjacency-list takes it for a vertex")));
    }
    const bool wordHeads = std::ranges::none_of(steps, isNumber, &ListRow::head);
    for (const ListRow& row : steps) {
        if (wordHeads && row.neighbours.size() > 1 && isNumber(row.neighbours.back().label) &&
            !isNumber(row.neighbours.front().label))
            context.warnings.countLine(
                Tr::tr("Numbers read as vertices, as not every edge of their line has a weight"), row.line);
    }
    return steps;
}

Network networkOfChains(const std::vector<Chain>& chains, const QString& fileName, const ReadContext& context)
{
    const AdjacencyLists steps = lastSteps(chains, fileName, context);
    DeclaredGraph graph(fileName, context);
    for (std::size_t index = 0; index < chains.size(); ++index) {
        const Chain& chain = chains[index];
        const auto vertexOf = [&](const std::string& label) {
            if (isStrayToken(label) || label.find_first_of("[|") != std::string::npos)
                throw FileError(fileName, chain.line, notAVertexText(label));
            return graph.include(label);
        };
        VertexId here = vertexOf(chain.parts[0]);
        const auto join = [&](const Arrow& arrow, const Neighbour& next) {
            const VertexId there = vertexOf(next.label);
            const bool backward = arrow.passage == Passage::backward;
            const std::size_t edge =
                graph.addEdge(backward ? there : here, backward ? here : there,
                              arrow.passage != Passage::both || context.wantsDirected(), chain.line);
            graph.edgeFields.set(edge, "weight", arrow.weight.empty() ? next.weight : arrow.weight);
            return there;
        };
        for (std::size_t step = 1; step < chain.arrows.size(); ++step)
            here = join(chain.arrows[step - 1], {chain.parts[step]});
        for (const Neighbour& next : steps[index].neighbours)
            join(chain.arrows.back(), next);
    }
    noteReading(context, TableKind::edges);
    return graph.finish();
}

std::optional<Network> readBareArrows(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    if (isRunOfDashedPairs(sample)) {
        const std::size_t width = piecesOfLine(sample.front().text, looseDash()).size();
        const bool couldBeRows =
            (sample.size() > 1 || width == 2) && std::ranges::all_of(sample, [width](const DataLine& line) {
                return piecesOfLine(line.text, looseDash()).size() == width;
            });
        if (couldBeRows && context.options.table == TableKind::edges)
            return std::nullopt;
        if (couldBeRows)
            context.warnings.guess(Tr::tr("Each dash was read as an edge"),
                                   importAdvice(Tr::tr("--table edges keeps the dashes in the labels")));
        std::vector<Chain> pairs;
        for (const DataLine& line : dataLinesOf(file)) {
            for (const std::string_view piece : piecesOfLine(line.text, looseDash()))
                pairs.push_back(chainOf(toQString(piece), line.number, looseDash()));
        }
        return networkOfChains(pairs, file.name, context);
    }
    const auto edgeLines =
        std::ranges::count_if(sample, [](const DataLine& line) { return isEdgeLine(line, plainArrow()); });
    const auto otherLines = std::ranges::count_if(sample, [](const DataLine& line) {
        return line.text.find_first_of(" \t,;") != std::string_view::npos && !isEdgeLine(line, plainArrow());
    });
    const bool dashes =
        edgeLines == 0 && !sample.empty() && std::ranges::all_of(sample, isDashedPair, &DataLine::text);
    // Where every line has a second cell, "A-1 5" may be an edge from A-1 to 5.
    const bool doubtful = dashes && std::ranges::all_of(sample, [](const DataLine& line) {
                              return splitWords(line.text, " \t,").size() == 2;
                          });
    if ((edgeLines == 0 || edgeLines < otherLines) &&
        (!dashes || (doubtful && context.options.table == TableKind::edges)))
        return std::nullopt;
    if (doubtful)
        context.warnings.guess(Tr::tr("Each dash was read as an edge, and the number after it as its weight"),
                               importAdvice(Tr::tr("--table edges keeps the dashes in the labels")));

    const bool spaced = dashes && std::ranges::all_of(sample, [](const DataLine& line) {
                            return toQString(line.text).contains(spacedDash());
                        });
    const QRegularExpression& arrow = spaced ? spacedDash() : dashes ? looseDash() : plainArrow();
    std::vector<Chain> chains;
    for (const DataLine& line : dataLinesOf(file)) {
        context.task.throwIfStopped();
        const bool oneWord = line.text.find_first_of(" \t,") == std::string_view::npos;
        if (isEdgeLine(line, arrow) || (oneWord && (!chains.empty() || countsIn(line.text).empty())))
            std::ranges::move(chainsOf(line, arrow), std::back_inserter(chains));
        else if (chains.empty())
            context.warnings.countLine(Tr::tr("Title rows skipped"), line.number);
        else
            throw FileError(file.name, line.number,
                            Tr::tr("the other lines are like \"A -> B\" or \"A -- B\", but this one is %1")
                                .arg(excerpt(line.text)));
    }
    if (context.options.table == TableKind::detect && couldBeLinkedLists(chains))
        context.warnings.doubt(Tr::tr("Each line was read as a vertex and its neighbours, not as a path"),
                               importAdvice(Tr::tr("--table edges reads paths")),
                               Tr::tr("Is each line a vertex and its neighbours, or a path of edges?"));
    else if (context.options.table != TableKind::adjacencyList)
        return networkOfChains(chains, file.name, context);
    return networkOfLinkedLists(chains, file.name, context);
}

} // namespace

std::optional<Network> readArrows(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    if (sample.empty())
        return std::nullopt;
    const std::optional<TextFile> plain = withoutProse(file, sample);
    return readBareArrows(plain ? *plain : file, context);
}

} // namespace wayfront
