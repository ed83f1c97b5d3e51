#include "dimacs.h"

#include "maps/graphs/coordinates.h"
#include "maps/text/words.h"

#include <QFileInfo>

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
            if (beginsWith(words, "a"))
                readArc(words);
            else if (beginsWith(words, "p"))
                readProblem(words);
            else if (!isDimacsComment(words))
                fail(Tr::tr("a DIMACS line begins with c, p or a, but this is %1").arg(excerpt(text)));
        }
        return finish();
    }

private:
    [[noreturn]] void fail(const QString& cause) const
    {
        throw FileError(file_.name, line_,
                        unfinished_ ? Tr::tr("the file is cut off: %1").arg(cause) : cause);
    }

    void readProblem(const Words& words)
    {
        if (vertexCount_ > 0)
            fail(Tr::tr("there is a second problem line"));
        if (words.size() == 4 && folded(words[1]) == "sp") {
            vertexCount_ = parseInteger(words[2]).value_or(0);
            arcCount_ = parseInteger(words[3]).value_or(-1);
        }
        if (vertexCount_ < 1 || arcCount_ < 0)
            fail(Tr::tr("the problem line must be \"p sp VERTICES ARCS\""));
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

    void readArc(const Words& words)
    {
        if (vertexCount_ == 0)
            fail(Tr::tr("an arc comes before the problem line, \"p sp VERTICES ARCS\""));
        if (words.size() != 4)
            fail(Tr::tr("an arc must be \"a FROM TO WEIGHT\""));
        const double weight = parseReal(words[3]).value_or(-1);
        if (!std::isfinite(weight) || weight < 0)
            fail(Tr::tr("a weight must be a finite number and not negative, but this one is %1")
                     .arg(excerpt(words[3])));
        network_.roads.push_back({.from = readVertex(words[1]), .to = readVertex(words[2]), .oneWay = true});
        network_.roadLabels.push_back(std::to_string(network_.roads.size()));
        weights_.push_back(weight);
    }

    Network finish()
    {
        const std::int64_t found = std::ssize(weights_);
        if (vertexCount_ == 0)
            throw FileError(
                file_.name,
                Tr::tr("there is no problem line, \"p sp VERTICES ARCS\"; the file may be cut off"));
        if (found < arcCount_)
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

        for (std::int64_t number = 1; number <= vertexCount_; ++number)
            network_.labels.push_back(std::to_string(number));
        network_.costAttribute = weightAttribute;
        network_.attributes.push_back({.name = network_.costAttribute, .forward = std::move(weights_)});
        return std::move(network_);
    }

    const TextFile& file_;
    const ReadContext& context_;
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
        for (const char* ending : {".co", ".co.gz", ".co.bz2"}) {
            if (stem > 0 && context.options.nodesPath.isEmpty() && network.positions.empty() &&
                QFileInfo(name + ending).isFile())
                placeVertices(network, readCoordinates(name + ending, network, context), true,
                              context.warnings);
        }
    }
    return network;
}

} // namespace wayfront
