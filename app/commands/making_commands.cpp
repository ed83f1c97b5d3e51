// The commands that read no file.

#include "app/arguments/invocation.h"
#include "command.h"
#include "maps/making/recipe.h"
#include "maps/writers/network_files.h"
#include "maps/writers/tables.h"
#include "ui/tools/traverse/experiment_dialog.h"

namespace wayfront {
namespace {

constexpr auto mostOfAnything = static_cast<std::int64_t>(maxGeneratedEdges);

void declareStar(Options& options, StarShape& star)
{
    options.integer("--rays", star.rays, 1, mostOfAnything,
                    Tr::tr("The chains that leave a star's centre (default: 5)"));
    options.integer("--ray-length", star.rayLength, 1, mostOfAnything,
                    Tr::tr("The vertices in each (default: 20)"));
    options.integer("--extra-edges", star.extraEdges, 0, mostOfAnything,
                    Tr::tr("Random edges to add to the star (default: none)"));
    options.flag("--random-lengths", star.randomLengths,
                 Tr::tr("Share the vertices among the rays by chance"));
}

class GenerateCommand : public Command {
public:
    std::string name() const override { return "generate"; }
    QString summary() const override
    {
        return Tr::tr("Make a grid, path, star, Waxman graph, random graph or hypergraph");
    }
    Needs needs() const override { return {.file = false, .writesNetwork = true}; }

    void declare(Options& options) override
    {
        options
            .choice("KIND", recipe_.kind,
                    {{"grid", GraphKind::grid},
                     {"path", GraphKind::path},
                     {"star", GraphKind::star},
                     {"waxman", GraphKind::waxman},
                     {"random", GraphKind::random},
                     {"hypergraph", GraphKind::hypergraph}},
                    Tr::tr("grid, path, star, waxman, random or hypergraph"))
            .required = true;
        options.integer("--vertices", recipe_.vertices, 1, mostOfAnything,
                        Tr::tr("A grid or a star comes as near to it as it can (default: 100)"));
        options.integer(
            "--edges", recipe_.edges, 1, mostOfAnything,
            Tr::tr("Of a random graph or hypergraph; for Waxman's, about so many, in place of --beta"));
        options.integer("--rows", recipe_.rows, 1, mostOfAnything, Tr::tr("Of a grid"));
        options.integer("--columns", recipe_.columns, 1, mostOfAnything, Tr::tr("Of a grid"));
        declareStar(options, recipe_.star);
        options.add({"--alpha", "A", Tr::tr("Waxman's α (default: 0.15)"), [this](const QString& given) {
                         recipe_.alpha = Options::numberIn("--alpha", given, 1e-6);
                     }});
        options.add({"--beta", "B", Tr::tr("Waxman's β (default: 0.25)"), [this](const QString& given) {
                         recipe_.beta = Options::numberIn("--beta", given, 1e-12, 1);
                     }});
        options.integer("--largest", recipe_.largestHyperedge, 2, 1000,
                        Tr::tr("The most vertices in a hyperedge (default: 4)"));
        options.integer("--max-weight", recipe_.maxWeight, 1, 1'000'000'000,
                        Tr::tr("Weights are whole and random, up to this (default: 1)"));
        options.flag("--directed", recipe_.directed, Tr::tr("Make every edge one-way"));
    }

    void run(Invocation& invocation) override
    {
        invocation.requireOutput();
        recipe_.seed = invocation.seed();
        invocation.useNetwork(generate(recipe_, invocation.warnings(), invocation.task(Tr::tr("Generating"))),
                              titleOf(recipe_.kind));
        const Network& network = invocation.network();
        invocation.json()["vertices"] = static_cast<qint64>(network.vertexCount());
        invocation.json()["roads"] = static_cast<qint64>(network.roads.size());
        invocation.say(titleOf(recipe_.kind), formatSize(network));
        invocation.writeNetworkOutputs();
    }

private:
    Recipe recipe_;
};

class ExperimentCommand : public Command {
public:
    std::string name() const override { return "experiment"; }
    QString summary() const override
    {
        return Tr::tr("Count the iterations of BFS and CCS on random extended stars");
    }
    Needs needs() const override { return {.file = false, .widgets = true}; }

    void declare(Options& options) override
    {
        declareStar(options, options_.star);
        options.integer("--graphs", options_.graphs, 1, 100'000'000,
                        Tr::tr("How many graphs (default: 10000)"));
    }

    void run(Invocation& invocation) override
    {
        invocation.checkOutputs();
        options_.seed = invocation.seed();
        const Task task = invocation.task(Tr::tr("Traversing"));
        const bool charted = invocation.wantsImage() || invocation.wantsTable();
        const std::vector<ExperimentResult> series =
            charted ? runExperimentSeries(options_, task) : std::vector{runExperiment(options_, task)};
        const ExperimentResult& result =
            *std::ranges::find(series, options_.star.extraEdges, &ExperimentResult::extraEdges);

        QJsonObject& json = invocation.json();
        json["vertices"] = static_cast<qint64>(options_.star.vertexCount());
        json["graphs"] = static_cast<qint64>(result.graphs);
        json["bfs_iterations"] = static_cast<qint64>(result.bfsIterations);
        json["ccs_iterations"] = static_cast<qint64>(result.ccsIterations);
        json["ratio"] = result.ratio();
        const auto iterations = [&result](std::uint64_t total) {
            return Tr::tr("%1 iterations in all, %2 on average")
                .arg(formatCount(total), formatNumber(result.meanOf(total)));
        };
        invocation.say({{Tr::tr("Graphs"),
                         Tr::tr("%1, of %2 vertices")
                             .arg(formatCount(result.graphs), formatCount(options_.star.vertexCount()))},
                        {Tr::tr("BFS"), iterations(result.bfsIterations)},
                        {Tr::tr("CCS"), iterations(result.ccsIterations)},
                        {Tr::tr("Ratio"), formatNumber(result.ratio())}});
        invocation.writeChart([&](RowWriter& out) { writeExperimentTable(out, series); },
                              [&](const QString& title, QSize pixels) {
                                  return experimentChart(series, options_.star, title, pixels,
                                                         invocation.theme());
                              });
    }

private:
    ExperimentOptions options_;
};

} // namespace

std::unique_ptr<Command> generateCommand()
{
    return std::make_unique<GenerateCommand>();
}

std::unique_ptr<Command> experimentCommand()
{
    return std::make_unique<ExperimentCommand>();
}

} // namespace wayfront
