#include "list_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/lists/data_lines.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

std::optional<Network> readSetNotation(const TextFile& file, const ReadContext& context)
{
    constexpr std::size_t mostBytes = 100'000;
    static const QRegularExpression sets(
        R"(\A\s*(?:G\s*=\s*\(V,\s*[EA]\)[,;]?\s*)?(?:V(?:\(G\))?\s*=\s*\{([^{}]*)\}[,;]?\s*)?[EA](?:\(G\))?\s*=\s*\{(.*)\}[.;]?\s*\z)",
        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression pair(
        R"(([{(])\s*([^\s,{}()]+)\s*,\s*([^\s,{}()]+)\s*(?:,\s*([-−]?[\d.]+)\s*)?[})])");
    const QRegularExpressionMatch match =
        sets.match(toQString(file.text.size() < mostBytes ? file.text : ""));
    // Without a set of vertices, it may as well be Python's.
    if (!match.hasMatch() || (match.captured(1).isNull() && !match.captured(2).trimmed().startsWith('{')))
        return std::nullopt;
    // Vertices of one letter are often written side by side.
    static const QRegularExpression longName(R"(\w\w)");
    static const QRegularExpression letters(R"(\b([A-Za-z])([A-Za-z])\b)");
    QString edges = match.captured(2);
    if (!match.captured(1).contains(longName) && !edges.contains(pair))
        edges.replace(letters, R"({\1,\2})");
    const std::string rest = QString(edges).remove(pair).remove(',').simplified().toStdString();
    if (!rest.empty())
        throw FileError(file.name,
                        Tr::tr("a set of edges has pairs such as {a, b} or (a, b), but this one has %1")
                            .arg(excerpt(rest)));

    DeclaredGraph graph(file.name, context);
    const std::string vertices = match.captured(1).toStdString();
    for (const std::string_view label : splitWords(vertices, ", \n")) {
        if (label == "..." || label == "…")
            throw FileError(file.name, Tr::tr("the set of vertices must name every one, with no dots"));
        graph.include(std::string(label));
    }
    for (const QRegularExpressionMatch& edge : pair.globalMatch(edges)) {
        const bool ordered = edge.captured(1) == "(";
        if (ordered && context.options.direction == Direction::asInFile)
            context.warnings.guess(Tr::tr("Pairs in round brackets were read as one-way"),
                                   importAdvice(Tr::tr("--undirected makes them two-way")));
        const VertexId from = graph.include(edge.captured(2).toStdString());
        const VertexId to = graph.include(edge.captured(3).toStdString());
        graph.edgeFields.set(graph.addEdge(from, to, ordered || context.wantsDirected(), 1), "weight",
                             edge.captured(4).toStdString());
    }
    noteReading(context, TableKind::edges);
    return graph.finish();
}

} // namespace wayfront
