#include "list_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/lists/adjacency_lists.h"
#include "maps/lists/data_lines.h"
#include "maps/lists/python_literal.h"
#include "maps/text/column_names.h"
#include "maps/text/link_direction.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

namespace {

using LiteralKind = Literal::Kind;

void copyFields(const Literal& dictionary, Records& records, std::size_t row)
{
    for (std::size_t index = 0; index < dictionary.keys.size(); ++index) {
        if (dictionary.items[index].text != "None")
            records.set(row, dictionary.keys[index], dictionary.items[index].text);
    }
}

/// What stands before a line's dictionary: one or two labels, which may be tuples.
std::vector<std::string_view> labelsIn(std::string_view text)
{
    if (const std::size_t middle = text.find(") (");
        text.starts_with('(') && middle != std::string_view::npos)
        return {text.substr(0, middle + 1), trimmed(text.substr(middle + 2))};
    for (const std::string_view separator : {"\t", ";", ","}) {
        if (trimmed(text).ends_with(separator) || text.ends_with(separator))
            return splitWords(text, separator);
    }
    return splitWords(text);
}

bool endsInDictionary(const DataLine& line)
{
    const std::size_t open = line.text.find('{');
    return open != std::string_view::npos && open > 0 && line.text.ends_with('}') &&
           line.text.substr(0, open).find_first_of(":=") == std::string_view::npos;
}

bool isLabel(const Literal& value)
{
    return !value.text.empty();
}

/// From B, (B, 3) or [B, 3]. A tuple that has a row of its own is a label.
std::optional<Neighbour> neighbourOf(const Literal& item, const std::unordered_set<std::string_view>& heads)
{
    if ((item.kind == LiteralKind::word && isLabel(item)) || heads.contains(item.text))
        return Neighbour{item.text};
    if (item.kind != LiteralKind::sequence || item.items.size() != 2)
        return std::nullopt;
    // Lists that feed a heap have the weight first.
    const bool weightFirst = isNumber(item.items[0].text) && !isNumber(item.items[1].text);
    const Literal& label = item.items[weightFirst ? 1 : 0];
    return isLabel(label) ? std::optional(Neighbour{label.text, item.items[weightFirst ? 0 : 1].text})
                          : std::nullopt;
}

std::string weightOf(const Literal& value)
{
    for (std::size_t index = 0; index < value.keys.size(); ++index) {
        if (isAmong(costColumnNames(), value.keys[index]))
            return value.items[index].text;
    }
    return value.kind == LiteralKind::word ? value.text : std::string();
}

std::optional<AdjacencyLists> listsOf(const Literal& graph)
{
    const std::unordered_set<std::string_view> heads(graph.keys.begin(), graph.keys.end());
    AdjacencyLists lists;
    for (std::size_t row = 0; row < graph.keys.size(); ++row) {
        const Literal& value = graph.items[row];
        if (value.kind == LiteralKind::word || graph.keys[row].empty())
            return std::nullopt;
        lists.push_back({0, graph.keys[row]});
        for (std::size_t index = 0; index < value.items.size(); ++index) {
            const std::optional<Neighbour> neighbour =
                value.kind == LiteralKind::dictionary
                    ? Neighbour{value.keys[index], weightOf(value.items[index])}
                    : neighbourOf(value.items[index], heads);
            if (!neighbour || neighbour->label.empty())
                return std::nullopt;
            lists.back().neighbours.push_back(*neighbour);
        }
    }
    // {"nodes": [1, 2]} has the same form, and is no graph.
    return someNeighbourIsAHead(lists) ? std::optional(lists) : std::nullopt;
}

std::optional<Network> networkOfTuples(const Literal& edges, const TextFile& file, const ReadContext& context)
{
    // In square brackets, the rows could as well be lists of neighbours, or a matrix.
    const auto isEdge = [&](const Literal& edge) {
        return edge.kind == LiteralKind::sequence &&
               (isLabel(edge) || context.options.table == TableKind::edges) && edge.items.size() >= 2 &&
               edge.items.size() <= 3 && isLabel(edge.items[0]) && isLabel(edge.items[1]);
    };
    if (edges.items.empty() || !std::ranges::all_of(edges.items, isEdge))
        return std::nullopt;
    DeclaredGraph graph(file.name, context);
    for (const Literal& edge : edges.items) {
        const VertexId from = graph.include(edge.items[0].text);
        const std::size_t row =
            graph.addEdge(from, graph.include(edge.items[1].text), context.wantsDirected(), 0);
        if (edge.items.size() == 3 && edge.items[2].kind == LiteralKind::dictionary)
            copyFields(edge.items[2], graph.edgeFields, row);
        else if (edge.items.size() == 3)
            graph.edgeFields.set(row, "weight", edge.items[2].text);
    }
    noteReading(context, TableKind::edges);
    return graph.finish();
}

/// "(1, 2), (2, 3)", with no brackets around them all. Nothing if the file is not so.
std::optional<Network> readLooseTuples(const TextFile& file, const ReadContext& context)
{
    Literal edges{LiteralKind::sequence};
    const std::vector<DataLine> lines = dataLinesOf(file);
    for (auto [number, rest] : lines) {
        while (!rest.empty()) {
            std::optional<Literal> edge = takeLiteral(rest);
            if (!edge)
                return std::nullopt;
            edges.items.push_back(std::move(*edge));
            rest.remove_prefix(std::min(rest.find_first_not_of(" \t,;"), rest.size()));
        }
    }
    // Two to a line may be the ends of one edge, on a grid.
    return edges.items.size() == 2 * lines.size() ? std::nullopt : networkOfTuples(edges, file, context);
}

} // namespace

std::optional<Network> readNetworkxLines(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> sample = dataLinesOf(file, sampleLines);
    const auto first = std::ranges::find_if(sample, endsInDictionary);
    if (first == sample.end())
        return std::nullopt;
    // In the multi-line form, a vertex and its degree stand above a line for each neighbour.
    const bool multiLine =
        first != sample.begin() && labelsIn(first->text.substr(0, first->text.find('{'))).size() == 1;
    if (!multiLine && first != sample.begin())
        return std::nullopt;

    DeclaredGraph graph(file.name, context);
    VertexId from = noVertex;
    std::int64_t awaited = 0;
    for (const DataLine& line : dataLinesOf(file)) {
        const std::string_view before = line.text.substr(0, line.text.find('{'));
        std::string_view rest = line.text.substr(before.size());
        const auto labels = labelsIn(before);
        const std::optional<Literal> fields = takeLiteral(rest);
        if (multiLine && awaited == 0 && !fields && labels.size() == 2 && parseInteger(labels[1]) >= 0) {
            from = graph.include(std::string(labels[0]));
            awaited = *parseInteger(labels[1]);
            continue;
        }
        if (!fields || !rest.empty() || fields->kind != LiteralKind::dictionary ||
            labels.size() != (multiLine ? 1U : 2U) || (multiLine && awaited-- == 0))
            throw FileError(file.name, line.number,
                            Tr::tr("NetworkX's lines are like \"a b {'weight': 1}\", but this one is %1")
                                .arg(excerpt(line.text)));
        from = multiLine ? from : graph.include(std::string(labels[0]));
        copyFields(*fields, graph.edgeFields,
                   graph.addEdge(from, graph.include(std::string(labels.back())), context.wantsDirected(),
                                 line.number));
    }
    if (awaited > 0)
        throw FileError(file.name, Tr::tr("the file is cut off: its last vertex lacks %n neighbour(s)",
                                          nullptr, awaited));
    if (context.options.direction == Direction::asInFile && mirroredShare(graph.edges) > 0)
        context.warnings.guess(Tr::tr("Some edges are listed in both directions, and so are there twice"),
                               importAdvice(Tr::tr("--directed reads each row as one-way")));
    noteReading(context, TableKind::edges);
    return graph.finish();
}

std::optional<std::string> rowsOfLiteralMatrix(const TextFile& file, TableKind table)
{
    const bool told = table == TableKind::adjacency || table == TableKind::incidence;
    static const QRegularExpression opening(R"(^\s*(\w+\s*=\s*)?\[\s*\[)");
    if ((!told && table != TableKind::detect) ||
        !opening.match(toQString(std::string_view(file.text).substr(0, 200))).hasMatch())
        return std::nullopt;
    std::vector<std::vector<std::string_view>> rows;
    for (const std::string_view row :
         splitWords(std::string_view(file.text).substr(file.text.find('[')), "]")) {
        if (auto cells = splitWords(row, "[,; \t\n"); !cells.empty())
            rows.push_back(std::move(cells));
    }
    std::string text;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (!told && (rows.size() < 3 || rows[row].size() != rows.size() || parseReal(rows[row][row]) != 0))
            return std::nullopt;
        for (const std::string_view cell : rows[row])
            text.append(cell) += ' ';
        text += '\n';
    }
    return text.empty() ? std::nullopt : std::optional(text);
}

std::optional<Network> readLiteralGraph(const TextFile& file, const ReadContext& context)
{
    const std::vector<DataLine> first = dataLinesOf(file, 1);
    if (!first.empty() && first[0].text.starts_with('('))
        return readLooseTuples(file, context);
    static const QRegularExpression opening(R"(^(\w+\s*=\s*)?(?:\{|\[\s*(?:[(\[{]|$)))",
                                            QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch start =
        opening.match(first.empty() ? QString() : toQString(first[0].text.substr(0, 100)));
    if (!start.hasMatch())
        return std::nullopt;
    std::string_view rest =
        std::string_view(file.text).substr(static_cast<std::size_t>(first[0].text.data() - file.text.data()));
    rest.remove_prefix(rest.find_first_of("{["));
    const std::optional<Literal> value = takeLiteral(rest);
    // Code may follow on later lines, but no second value.
    const std::string_view after = rest.substr(std::min(rest.find_first_not_of(" \t\n;"), rest.size()));
    const bool codeFollows = value && start.capturedLength(1) > 0 && !after.empty() &&
                             rest.substr(0, rest.size() - after.size()).find('\n') != std::string_view::npos;
    if (codeFollows)
        context.warnings.add(Tr::tr("Only the first value was read, and not the lines after it"));
    if (!value || (!after.empty() && !codeFollows))
        throw FileError(file.name,
                        static_cast<std::size_t>(
                            std::count(file.text.begin(), file.text.end() - std::ssize(rest), '\n')) +
                            1,
                        rest.empty() ? Tr::tr("the file is cut off")
                                     : Tr::tr("the brackets do not hold one value of Python or JSON, near %1")
                                           .arg(excerpt(trimmed(rest.substr(0, 20)))));
    if (const std::optional<AdjacencyLists> lists = listsOf(*value))
        return networkOfLists(*lists, Unmirrored::directed, file.name, context);
    if (std::optional<Network> network =
            value->kind == LiteralKind::sequence ? networkOfTuples(*value, file, context) : std::nullopt)
        return network;
    throw FileError(file.name,
                    Tr::tr("Wayfront does not read this format; of JSON it reads GeoJSON, Overpass's "
                           "answers, nodes with links, and "
                           "neighbours as in {\"A\": [\"B\", \"C\"]}"),
                    value->kind == LiteralKind::sequence
                        ? importAdvice(Tr::tr("if each inner list is an edge, give --table edges"))
                        : Advice());
}

} // namespace wayfront
