#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {
namespace {

/// GML is ASCII, and writes other letters as HTML does.
std::string withoutEntities(std::string_view raw)
{
    if (raw.find('&') == std::string_view::npos)
        return std::string(raw);
    static const QRegularExpression entity("&(#\\d{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z]{2,6}\\d{0,2});");
    static const std::map<QString, char32_t> named = [] {
        std::map<QString, char32_t> all{
            {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
        // The names of Latin-1's upper part, in its order.
        char32_t letter = 0xa0;
        for (const std::string_view name : splitWords(
                 "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
                 "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest "
                 "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
                 "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
                 "Uuml Yacute THORN szlig "
                 "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute "
                 "icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc "
                 "uuml yacute thorn yuml"))
            all[toQString(name)] = letter++;
        return all;
    }();
    const QString text = toQString(raw);
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(text)) {
        const QString name = match.captured(1);
        if (!name.startsWith('#') && !named.contains(name))
            continue;
        const char32_t letter = name.startsWith("#x")  ? name.mid(2).toUInt(nullptr, 16)
                                : name.startsWith('#') ? name.mid(1).toUInt()
                                                       : named.at(name);
        plain += text.mid(done, match.capturedStart() - done) +
                 (letter > 0 ? QString::fromUcs4(&letter, 1) : QString());
        done = match.capturedEnd();
    }
    return (plain + text.mid(done)).toStdString();
}

class GmlTokens {
public:
    explicit GmlTokens(const TextFile& file) : file_(file), rest_(file.text) {}

    /// A bracket, a word, or a string with its quotes. Empty at the end.
    std::string_view next()
    {
        take(rest_.find_first_not_of(" \t\n"));
        while (rest_.starts_with('#')) {
            take(rest_.find('\n'));
            take(rest_.find_first_not_of(" \t\n"));
        }
        if (!rest_.starts_with('"'))
            return take(std::max<std::size_t>(1, rest_.find_first_of(" \t\n[]\"")));
        const std::size_t end = rest_.find('"', 1);
        return end == std::string_view::npos ? take(end).substr(0, 0) : take(end + 1);
    }

    std::size_t line() const { return line_; }
    FileError error(const QString& cause) const { return {file_.name, line_, cause}; }

private:
    std::string_view take(std::size_t count)
    {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
        return taken;
    }

    const TextFile& file_;
    std::string_view rest_;
    std::size_t line_ = 1;
};

class GmlParser {
public:
    GmlParser(const TextFile& file, const ReadContext& context)
        : tokens_(file), context_(context), graph_(file.name, context)
    {
    }

    Network parse()
    {
        bool seen = false;
        readList(
            0,
            [&](const std::string& key, const std::string& value) {
                fromYed_ = fromYed_ || (key == "creator" && value.starts_with("yFiles"));
            },
            [&](const std::string& key) {
                if (key == "graph" && seen)
                    context_.warnings.countLine(Tr::tr("Graphs after the first, skipped"), tokens_.line());
                key == "graph" && !std::exchange(seen, true) ? readGraph() : skipList(1);
            });
        return graph_.finish();
    }

private:
    using Fields = std::map<std::string, std::string>;

    /// Up to its closing bracket. Keys come in lower case, and `onList` must read the list that it is told
    /// of.
    void readList(std::size_t depth,
                  const std::function<void(const std::string&, const std::string&)>& onValue,
                  const std::function<void(const std::string&)>& onList)
    {
        if (depth > maxNesting)
            throw tokens_.error(Tr::tr("lists are nested past the limit of %1").arg(maxNesting));
        for (std::string_view word = tokens_.next(); depth == 0 ? !word.empty() : word != "]";
             word = tokens_.next()) {
            const std::string_view value = tokens_.next();
            if (value.empty())
                throw tokens_.error(Tr::tr("the file is cut off"));
            if ((!std::isalpha(static_cast<unsigned char>(word.front())) && word.front() != '_') ||
                value == "]")
                throw tokens_.error(
                    Tr::tr("a key and its value were expected, but this is %1").arg(excerpt(word)));
            const std::string key = toQString(word).toLower().toStdString();
            if (value == "[")
                onList(key);
            else
                onValue(key, value.starts_with('"') ? withoutEntities(value.substr(1, value.size() - 2))
                                                    : std::string(value));
        }
    }

    void skipList(std::size_t depth)
    {
        readList(
            depth, [](const std::string&, const std::string&) {},
            [&](const std::string&) { skipList(depth + 1); });
    }

    void readGraph()
    {
        bool directed = context_.options.direction == Direction::directed;
        readList(
            1,
            [&](const std::string& key, const std::string& value) {
                directed = directed || (key == "directed" && value != "0");
                graph_.graphFields.set(0, key, value);
            },
            [&](const std::string& key) {
                key == "node" || key == "edge" ? readPart(key == "node") : skipList(2);
            });
        for (Road& edge : graph_.edges)
            edge.oneWay = edge.oneWay || directed;
    }

    void readPart(bool isNode)
    {
        const std::size_t line = tokens_.line();
        Fields fields;
        Fields graphics;
        const auto into = [](Fields& all) {
            return [&all](const std::string& key, const std::string& value) { all[key] = value; };
        };
        readList(2, into(fields), [&](const std::string& key) {
            key == "graphics" ? readList(3, into(graphics), [this](const std::string&) { skipList(4); })
                              : skipList(3);
        });
        const auto take = [&](const char* key) {
            const auto field = fields.extract(key);
            if (!field || field.mapped().empty())
                throw FileError(
                    graph_.fileName, line,
                    (isNode ? Tr::tr("the node has no %1") : Tr::tr("the edge has no %1")).arg(key));
            return field.mapped();
        };
        std::size_t row = 0;
        if (isNode) {
            const VertexId vertex = graph_.declare(take("id"), line);
            if (const auto x = parseReal(graphics["x"]), y = parseReal(graphics["y"]); x && y)
                graph_.place(vertex, *x, fromYed_ ? -*y : *y);
            row = toIndex(vertex);
        } else {
            const VertexId from = graph_.vertex(take("source"));
            row = graph_.addEdge(from, graph_.vertex(take("target")),
                                 fields.contains("directed") && take("directed") != "0", line);
        }
        for (const auto& [key, value] : fields)
            (isNode ? graph_.vertexFields : graph_.edgeFields).set(row, key, value);
    }

    GmlTokens tokens_;
    const ReadContext& context_;
    DeclaredGraph graph_;
    bool fromYed_ = false;
};

} // namespace

bool looksLikeGml(const TextFile& file)
{
    GmlTokens tokens(file);
    for (int pair = 0; pair < 20; ++pair) {
        const std::string key = folded(tokens.next());
        if (tokens.next() == "[")
            return key == "graph";
    }
    return false;
}

Network readGml(const TextFile& file, const ReadContext& context)
{
    return GmlParser(file, context).parse();
}

} // namespace wayfront
