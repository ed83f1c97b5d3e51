#include "app/arguments/invocation.h"
#include "command.h"
#include "core/traffic/demand.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/hypergraph_scene.h"
#include "ui/scene/structure_scene.h"

// The two enumerations, which share their limit and the form of their lists.

namespace wayfront {
namespace {

struct ListArguments {
    bool list = false;
    std::size_t limit = defaultResultLimit;

    void declare(Options& options)
    {
        options.flag("--list", list, Tr::tr("List every one, and not only count them"));
        options.integer("--max-results", limit, 1, 4'000'000'000,
                        Tr::tr("Stop after this many, and say that the list is partial (default: 2000000)"));
    }
};

void reportCount(Invocation& invocation, const QString& name, std::size_t count, const Enumerated& outcome)
{
    invocation.json()["count"] = static_cast<qint64>(count);
    invocation.json()["partial"] = outcome.partial;
    invocation.say(name, formatCount(count));
    if (outcome.partial)
        invocation.warnings().add(Tr::tr("%1; raise --max-results for more").arg(partialListText(outcome)));
}

void addToList(Invocation& invocation, QJsonArray& list, const std::vector<std::string>& firstLabels,
               Side first, const std::vector<std::string>& secondLabels, Side second)
{
    if (!invocation.wantsJson()) {
        invocation.say({}, toQString(labelsOfSide(firstLabels, first, ", ") + " | " +
                                     labelsOfSide(secondLabels, second, ", ")));
        return;
    }
    std::array<QJsonArray, 2> sides;
    for (const std::uint32_t index : first)
        sides[0].append(toQString(firstLabels[index]));
    for (const std::uint32_t index : second)
        sides[1].append(toQString(secondLabels[index]));
    list.append(QJsonArray{sides[0], sides[1]});
}

BicliqueShape parseShape(const QString& given)
{
    const QStringList sides = given.toLower().replace("×", "x").split('x');
    if (sides.size() != 2)
        throw UsageError(Tr::tr("--shape takes two sizes, such as 2x2, not \"%1\"").arg(given));
    const auto first = static_cast<std::size_t>(Options::integerIn("--shape", sides[0], 1, maxVertices));
    const auto second = static_cast<std::size_t>(Options::integerIn("--shape", sides[1], 1, maxVertices));
    return {std::max(first, second), std::min(first, second)};
}

class BicliquesCommand : public Command {
public:
    std::string name() const override { return "bicliques"; }
    QString summary() const override
    {
        return Tr::tr("Find the maximal induced bicliques: on a map, its blocks and junctions");
    }

    void declare(Options& options) override
    {
        options
            .add({"--shape", "AxB", Tr::tr("Only those of this shape, such as 2x2; may be repeated"),
                  [this](const QString& given) { shapes_.insert(parseShape(given)); }})
            .repeatable = true;
        listing_.declare(options);
        options.integer(
            "--trips", trips_, 1, maxTrips,
            Tr::tr("Rank them by the traffic of so many random trips, and draw them over its heatmap"));
        options.flag("--density", density_, Tr::tr("Draw their density in an image"));
    }

    void run(Invocation& invocation) override
    {
        const Network& network = invocation.network();
        const BicliqueStudy study =
            studyBicliques(invocation.graph(), listing_.limit, invocation.task(Tr::tr("Finding bicliques")));
        std::optional<TrafficStudy> traffic;
        if (PlanCache plans(invocation.open()); trips_ > 0)
            traffic =
                studyTraffic(plans, {.demand = {.count = trips_}, .options = {.seed = invocation.seed()}},
                             invocation.task(Tr::tr("Routing")));
        std::set<BicliqueShape> shapes;
        for (const auto& [shape, count] : study.countByShape) {
            if (shapes_.empty() || shapes_.contains(shape))
                shapes.insert(shape);
        }
        const BicliqueChoice choice = chooseBicliques(
            *invocation.open(), study, shapes, traffic ? &traffic->runs.front().traffic.flow : nullptr, {});

        reportCount(invocation, Tr::tr("Bicliques"), choice.places.size(), study.outcome);
        QJsonObject bySize;
        for (const BicliqueShape shape : shapes) {
            bySize[toQString(shape.name())] = static_cast<qint64>(study.countByShape.at(shape));
            invocation.say(toQString(shape.name()) + ' ' + structureTitle(network, shape.kind()).toLower(),
                           formatCount(study.countByShape.at(shape)));
        }
        invocation.json()["by_size"] = bySize;
        if (listing_.list) {
            QJsonArray list;
            for (const std::uint32_t place : choice.places)
                addToList(invocation, list, network.labels, study.bicliques.first(place), network.labels,
                          study.bicliques.second(place));
            invocation.json()["bicliques"] = list;
        }

        invocation.writeOutputs(
            [&](RowWriter& out) {
                writeBicliqueTable(out, network, study.bicliques, choice.places, choice.traffic);
            },
            [&](const auto& canvas) {
                return Figure{density_ ? densityScene(*canvas, study, choice)
                                       : bicliqueScene(*canvas, invocation.graph(), study, choice,
                                                       traffic ? &*traffic : nullptr)};
            });
    }

private:
    ListArguments listing_;
    std::set<BicliqueShape> shapes_;
    std::size_t trips_ = 0;
    bool density_ = false;
};

class SubmatricesCommand : public Command {
public:
    std::string name() const override { return "submatrices"; }
    QString summary() const override
    {
        return Tr::tr(
            "Find the maximal all-ones submatrices of a hypergraph, or of a graph's adjacency matrix");
    }

    void declare(Options& options) override
    {
        options.choice("--algorithm", method_,
                       {{"auto", SubmatrixMethod::automatic},
                        {"hfindmcs", SubmatrixMethod::hFindMcs},
                        {"cbo", SubmatrixMethod::closeByOne}},
                       Tr::tr("Default: hfindmcs while hyperedges are small, and cbo (Close-by-One) beyond"));
        listing_.declare(options);
    }

    void run(Invocation& invocation) override
    {
        invocation.expectMatrix();
        const SubmatrixStudy study = studySubmatrices(*invocation.open(), method_, listing_.limit,
                                                      listing_.list || invocation.wantsTable(),
                                                      invocation.task(Tr::tr("Finding submatrices")));
        const Hypergraph& matrix = *study.matrix;
        if (!invocation.network().hypergraph)
            invocation.warnings().add(
                Tr::tr("The file is a graph, so these are the submatrices of its adjacency matrix; "
                       "--table incidence reads a table as zeros and ones"));
        reportCount(invocation, Tr::tr("Submatrices"), study.outcome.count, study.outcome);
        invocation.json()["algorithm"] = study.method == SubmatrixMethod::closeByOne ? "cbo" : "hfindmcs";
        invocation.say(Tr::tr("Matrix"),
                       Tr::tr("%1 rows, %2 columns")
                           .arg(formatCount(matrix.vertexLabels.size()), formatCount(matrix.edges.size())));
        invocation.say(Tr::tr("By"), submatrixMethodName(study.method));
        if (listing_.list) {
            QJsonArray list;
            for (std::size_t index = 0; index < study.submatrices.size(); ++index)
                addToList(invocation, list, matrix.vertexLabels, study.submatrices.first(index),
                          matrix.edgeLabels, study.submatrices.second(index));
            invocation.json()["submatrices"] = list;
        }
        invocation.writeOutputs(
            [&](RowWriter& out) {
                writeSubmatrixTable(out, invocation.network(), matrix, study.submatrices);
            },
            [&](const auto& canvas) { return Figure{hypergraphScene(*canvas, study, std::nullopt, false)}; });
    }

private:
    ListArguments listing_;
    SubmatrixMethod method_ = SubmatrixMethod::automatic;
};

} // namespace

std::unique_ptr<Command> bicliquesCommand()
{
    return std::make_unique<BicliquesCommand>();
}

std::unique_ptr<Command> submatricesCommand()
{
    return std::make_unique<SubmatricesCommand>();
}

} // namespace wayfront
