#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/graphs/graphviz_lock.h"
#include "maps/text/words.h"

#include <QRegularExpression>

#include <cgraph.h>

namespace wayfront {
namespace {

constexpr double mostDotEdges = 5'000'000;

/// Takes a word, a string or one sign off the text, after any spaces and comments. Empty at the end.
std::string_view takeDotToken(std::string_view& text)
{
    const auto take = [&text](std::size_t count) {
        const std::string_view taken = text.substr(0, count);
        text.remove_prefix(taken.size());
        return taken;
    };
    for (take(text.find_first_not_of(" \t\n"));
         text.starts_with('#') || text.starts_with("//") || text.starts_with("/*");
         take(text.find_first_not_of(" \t\n"))) {
        const bool block = text.starts_with("/*");
        take(text.find(block ? "*/" : "\n", 1));
        take(block ? 2 : 1);
    }
    if (text.starts_with("--") || text.starts_with("->"))
        return take(2);
    if (!text.starts_with('"'))
        return take(std::max<std::size_t>(1, text.find_first_of(" \t\n{}[];,=\"-/#")));
    std::size_t end = 1;
    while (end < text.size() && text[end] != '"')
        end += text[end] == '\\' ? 2U : 1U;
    return take(end + 1);
}

/// "{a b} -- {c d}" makes an edge for every pair, so a small file can ask for more than any memory holds.
/// Graphviz cannot be stopped half-way, so this counts first, from above.
void checkDotSize(const TextFile& file, const Task& task)
{
    struct Level {
        double words = 0;
        double operand = 0;
        double tails = 0;
        bool listing = false;
    };
    std::vector<Level> levels(1);
    double edges = 0;
    const auto addOperand = [&](double size) {
        Level& level = levels.back();
        edges += level.tails * size;
        level.operand = (level.listing ? level.operand : 0) + size;
        level.words += size;
        level.listing = false;
    };
    std::string_view rest = file.text;
    bool inAttributes = false;
    for (std::string_view token = takeDotToken(rest), last; !token.empty();
         last = token, token = takeDotToken(rest)) {
        task.throwIfStopped();
        inAttributes = token == "[" || (inAttributes && last != "]");
        if (inAttributes || token == ";") {
            levels.back().tails = 0;
        } else if (token == "{") {
            levels.emplace_back();
        } else if (token == "}" && levels.size() > 1) {
            const double inside = levels.back().words;
            levels.pop_back();
            addOperand(inside);
        } else if (token == "--" || token == "->") {
            levels.back().tails = levels.back().operand;
        } else if (token == ",") {
            levels.back().listing = true;
        } else {
            const bool goesOn = last == "--" || last == "->" || last == "," || folded(last) == "subgraph";
            levels.back().tails = goesOn ? levels.back().tails : 0;
            addOperand(1);
        }
        if (levels.size() > maxNesting)
            throw FileError(file.name, Tr::tr("subgraphs are nested past the limit of %1").arg(maxNesting));
        if (edges > mostDotEdges)
            throw FileError(file.name, Tr::tr("the graph has more than the limit of %n edge(s) for DOT",
                                              nullptr, std::llround(mostDotEdges)));
    }
}

using DotGraph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

DotGraph parseDot(const TextFile& file, Warnings& warnings)
{
    static Agiodisc_t input = [] {
        Agiodisc_t own = AgIoDisc;
        own.afread = [](void* channel, char* buffer, int size) {
            auto& rest = *static_cast<std::string_view*>(channel);
            const std::size_t count = rest.copy(buffer, static_cast<std::size_t>(size));
            rest.remove_prefix(count);
            return static_cast<int>(count);
        };
        return own;
    }();
    static Agdisc_t discipline = [] {
        Agdisc_t own = AgDefaultDisc;
        own.io = &input;
        return own;
    }();
    agseterr(AGMAX);
    agreseterrors();
    agreadline(1);
    std::string_view rest = file.text;
    DotGraph graph(agread(&rest, &discipline), agclose);
    // To the end, or the next file would begin with what is left of this one.
    while (graph && DotGraph(agread(&rest, &discipline), agclose))
        warnings.count(Tr::tr("Graphs after the first, skipped"));
    if (graph && agerrors() < AGERR)
        return graph;
    const std::unique_ptr<char, void (*)(void*)> message(aglasterr(), std::free);
    const QRegularExpressionMatch match =
        QRegularExpression("line (\\d+) ?(.*)").match(message ? message.get() : "");
    const QString cause = match.captured(2).startsWith("near")
                              ? Tr::tr("this is not valid DOT, %1").arg(match.captured(2).left(80))
                              : Tr::tr("the file is cut off, or a brace or a quote is never closed");
    throw match.hasMatch() ? FileError(file.name, match.captured(1).toUInt(), cause)
                           : FileError(file.name, cause);
}

void copyDotFields(Agraph_t* graph, int kind, void* part, Records& records, std::size_t row)
{
    for (Agsym_t* field = agnxtattr(graph, kind, nullptr); field; field = agnxtattr(graph, kind, field)) {
        static const QRegularExpression styling("^(penwidth|arrow(size|head|tail)|font(size|name|color)|"
                                                "label(angle|distance|float|font.*|href|target|tooltip|URL)|"
                                                "minlen|layer|(head_|tail_|x)?lp|width|height|style|(fill|"
                                                "pen)?color|colorscheme|dir|constraint)$");
        char* value = agxget(part, field);
        if (*value == '\0' || styling.match(field->name).hasMatch())
            continue;
        QString text(value);
        if (aghtmlstr(value))
            text.replace(QRegularExpression("<[^>]*>"), " ");
        records.set(row, field->name == std::string_view("len") ? "length" : field->name,
                    text.replace("\\N", agnameof(part))
                        .replace("\\n", " ")
                        .replace("\\l", " ")
                        .trimmed()
                        .toStdString());
    }
}

} // namespace

bool looksLikeDot(const TextFile& file)
{
    std::string_view rest = file.text;
    std::string word = folded(takeDotToken(rest));
    word = word == "strict" ? folded(takeDotToken(rest)) : word;
    // "graph = {" is Python.
    const std::string_view name = takeDotToken(rest);
    return (word == "graph" || word == "digraph") &&
           (name == "{" || (name != "=" && takeDotToken(rest) == "{"));
}

Network readDot(const TextFile& file, const ReadContext& context)
{
    checkDotSize(file, context.task);
    const auto lock = lockGraphviz();
    const DotGraph dot = parseDot(file, context.warnings);
    DeclaredGraph graph(file.name, context);
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = agfstnode(dot.get()); node; node = agnxtnode(dot.get(), node)) {
        const VertexId vertex = graph.declare(*agnameof(node) == '\0' ? "\"\"" : agnameof(node), 0);
        copyDotFields(dot.get(), AGNODE, node, graph.vertexFields, toIndex(vertex));
        const auto place =
            splitWords(graph.vertexFields.cell(toIndex(vertex), graph.vertexFields.column("pos")), ",!");
        if (place.size() > 1 && parseReal(place[0]) && parseReal(place[1]))
            graph.place(vertex, *parseReal(place[0]), *parseReal(place[1]));
        for (Agedge_t* edge = agfstout(dot.get(), node); edge; edge = agnxtout(dot.get(), edge))
            edges.push_back(edge);
    }
    std::ranges::sort(edges, {}, [](Agedge_t* edge) -> unsigned { return AGSEQ(edge); });
    const auto vertexOf = [&graph](Agnode_t* node) {
        return graph.vertex(*agnameof(node) == '\0' ? "\"\"" : agnameof(node));
    };
    for (Agedge_t* edge : edges) {
        std::string key = "dir";
        const QByteArray arrows = agget(edge, key.data());
        const bool directed =
            arrows.isEmpty() ? agisdirected(dot.get()) || context.options.direction == Direction::directed
                             : arrows == "forward" || arrows == "back";
        const VertexId tail = vertexOf(agtail(edge));
        const VertexId head = vertexOf(aghead(edge));
        copyDotFields(
            dot.get(), AGEDGE, edge, graph.edgeFields,
            graph.addEdge(arrows == "back" ? head : tail, arrows == "back" ? tail : head, directed, 0));
    }
    return graph.finish();
}

} // namespace wayfront
