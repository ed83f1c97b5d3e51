#include "dimacs.h"

#include "maps/graphs/coordinates.h"
#include "maps/text/column_names.h"
#include "maps/text/link_direction.h"
#include "maps/text/words.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wayfront {
namespace {

using Words = std::vector<std::string_view>;

bool beginsWith(const Words& words, std::string_view letter)
{
    return !words.empty() && folded(words[0]) == letter;
}

bool isDimacsComment(const Words& words)
{
    return words.empty() || beginsWith(words, "c") || words[0].starts_with('#');
}

class DimacsParser {
public:
    DimacsParser(const TextFile& file, const ReadContext& context) : file_(file), context_(context) {}

    Network parse()
    {
        for (std::string_view rest = file_.text; !rest.empty();) {
            const std::string_view text = takeLine(rest);
            const Words words = splitWords(text);
            if (++line_ % 65536 == 0)
                context_.task.report(1 - static_cast<double>(rest.size()) /
                                             static_cast<double>(file_.text.size()));
            unfinished_ = rest.empty() && !file_.text.ends_with('\n');
            if (beginsWith(words, "a") || (beginsWith(words, "e") && kind_ == Kind::edges))
                readArc(std::span(words).subspan(1));
            else if (kind_ == Kind::bare && !words.empty() && parseInteger(words[0]))
                readArc(words);
            else if (kind_ == Kind::edges && (beginsWith(words, "n") || beginsWith(words, "v")))
                context_.warnings.countLine(Tr::tr("Lines that describe a vertex, skipped"), line_);
            else if (beginsWith(words, "p"))
                readProblem(words);
            else if (!isDimacsComment(words))
                fail(Tr::tr("a DIMACS line begins with c, p, a or e, but this is %1").arg(excerpt(text)));
        }
        return finish();
    }

private:
    /// Arcs with weights, edges that begin with "e", or PACE's edges of two bare numbers.
    enum class Kind { arcs, edges, bare };

    [[noreturn]] void fail(const QString& cause) const
    {
        throw FileError(file_.name, line_,
                        unfinished_ ? Tr::tr("the file is cut off: %1").arg(cause) : cause);
    }

    void readProblem(const Words& words)
    {
        if (vertexCount_ > 0)
            fail(Tr::tr("there is a second problem line"));
        if (words.size() == 4 &&
            isAmong({"sp", "edge", "edges", "col", "clq", "tw", "td", "tdp", "cep", "ds", "vc"}, words[1])) {
            vertexCount_ = parseInteger(words[2]).value_or(0);
            arcCount_ = parseInteger(words[3]).value_or(-1);
            if (folded(words[1]) != "sp")
                kind_ = isAmong({"edge", "edges", "col", "clq"}, words[1]) ? Kind::edges : Kind::bare;
        }
        if (vertexCount_ < 1 || arcCount_ < 0)
            fail(
                Tr::tr("the problem line must be \"p sp VERTICES ARCS\", or have edge or tw in place of sp"));
        if (std::cmp_greater(vertexCount_, maxVertices))
            fail(tooManyVerticesText());
    }

    VertexId readVertex(std::string_view word) const
    {
        const std::int64_t number = parseInteger(word).value_or(0);
        if (number < 1 || number > vertexCount_)
            fail(
                Tr::tr("vertices run from 1 to %1, but this one is %2").arg(vertexCount_).arg(excerpt(word)));
        return toId<VertexId>(static_cast<std::size_t>(number - 1));
    }

    void readArc(std::span<const std::string_view> words)
    {
        if (vertexCount_ == 0)
            fail(Tr::tr("an arc comes before the problem line, \"p sp VERTICES ARCS\""));
        if (words.size() != 3 && (kind_ == Kind::arcs || words.size() != 2))
            fail(kind_ == Kind::arcs ? Tr::tr("an arc must be \"a FROM TO WEIGHT\"")
                                     : Tr::tr("an edge needs two vertices, and may have a weight"));
        const double weight = words.size() == 2 ? 1 : parseReal(words[2]).value_or(NAN);
        if (!std::isfinite(weight))
            fail(Tr::tr("a weight must be a finite number, but this one is %1").arg(excerpt(words[2])));
        network_.roads.push_back({.from = readVertex(words[0]),
                                  .to = readVertex(words[1]),
                                  .oneWay = kind_ == Kind::arcs || context_.wantsDirected()});
        network_.roadLabels.push_back(std::to_string(network_.roads.size()));
        weights_.push_back(weight);
    }

    /// Many colouring instances list every edge from both its ends.
    void dropMirrors()
    {
        const Network all = std::exchange(network_, {});
        const IdVector<RoadId, double> weights = std::exchange(weights_, {});
        for (const RoadId edge : all.roads.ids()) {
            if (all.roads[edge].from <= all.roads[edge].to) {
                network_.roads.push_back(all.roads[edge]);
                network_.roadLabels.push_back(all.roadLabels[edge]);
                weights_.push_back(weights[edge]);
            }
        }
        context_.warnings.guess(Tr::tr("Every edge is listed in both directions, and was read once"),
                                importAdvice(Tr::tr("--directed reads each row as one-way")));
    }

    Network finish()
    {
        const std::int64_t found = std::ssize(weights_);
        if (vertexCount_ == 0)
            throw FileError(
                file_.name,
                Tr::tr("there is no problem line, \"p sp VERTICES ARCS\"; the file may be cut off"));
        // Some colouring instances count each edge once for each of its ends.
        if (kind_ == Kind::edges && 2 * found == arcCount_ && found > 0)
            context_.warnings.add(Tr::tr(
                "The file promises %n edge(s), and has half as many; it may be cut off", nullptr, arcCount_));
        else if (found < arcCount_)
            throw FileError(
                file_.name, line_,
                Tr::tr("the file is cut off: it promises %n arc(s), but has %1", nullptr, arcCount_)
                    .arg(found));
        if (found > arcCount_)
            context_.warnings.add(
                Tr::tr("The file promises %n arc(s), but has %1; all were read", nullptr, arcCount_)
                    .arg(found));

        if (vertexCount_ > 2 * found + std::int64_t{maxPromisedVertices})
            throw FileError(file_.name, Tr::tr("it promises %n (vertex|vertices) for %1 arcs, which is past "
                                               "the limit of a million isolated vertices",
                                               nullptr, vertexCount_)
                                            .arg(found));

        if (kind_ == Kind::edges && !context_.wantsDirected() && mirroredShare(network_.roads, 1) == 1)
            dropMirrors();
        for (std::int64_t number = 1; number <= vertexCount_; ++number)
            network_.labels.push_back(std::to_string(number));
        if (context_.outline)
            context_.outline->directionIsOpen = kind_ != Kind::arcs;
        network_.costAttribute = weightAttribute;
        network_.attributes.push_back({.name = network_.costAttribute, .forward = std::move(weights_)});
        return std::move(network_);
    }

    const TextFile& file_;
    const ReadContext& context_;
    Kind kind_ = Kind::arcs;
    std::size_t line_ = 0;
    bool unfinished_ = false;
    std::int64_t vertexCount_ = 0;
    std::int64_t arcCount_ = 0;
    Network network_;
    IdVector<RoadId, double> weights_;
};

} // namespace

bool looksLikeDimacs(const TextFile& file)
{
    for (std::string_view rest = file.text; !rest.empty();) {
        const Words words = splitWords(takeLine(rest));
        if (beginsWith(words, "p") && words.size() == 4 && parseInteger(words[2]) && !parseReal(words[1]))
            return true;
        if (!isDimacsComment(words))
            break;
    }
    return file.name.endsWith(".gr", Qt::CaseInsensitive);
}

Network readDimacs(const TextFile& file, const ReadContext& context)
{
    Network network = DimacsParser(file, context).parse();
    const qsizetype stem = file.name.lastIndexOf(".gr", -1, Qt::CaseInsensitive);
    // The challenge has one .co for a region's distances, "-d.", and its times, "-t.".
    for (const QString& name : {file.name.left(stem), file.name.left(stem).replace("-road-t.", "-road-d.")}) {
        const QFileInfo file(name);
        if (stem > 0 && network.positions.empty())
            placeIfPossible(network, fileIn(file.path(), QRegularExpression::escape(file.fileName() + ".co")),
                            true, context);
    }
    return network;
}

} // namespace wayfront
