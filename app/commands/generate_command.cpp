#include "app/arguments/star_arguments.h"
#include "command.h"
#include "maps/making/recipe.h"

namespace wayfront {

namespace {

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

} // namespace

std::unique_ptr<Command> generateCommand()
{
    return std::make_unique<GenerateCommand>();
}

} // namespace wayfront
