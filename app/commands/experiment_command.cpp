#include "app/arguments/star_arguments.h"
#include "command.h"
#include "maps/writers/tables.h"
#include "ui/export/experiment_chart.h"

namespace wayfront {

namespace {

class ExperimentCommand : public Command {
public:
    std::string name() const override { return "experiment"; }
    QString summary() const override
    {
        return Tr::tr("Count the iterations of BFS and CCS on random extended stars");
    }
    Needs needs() const override { return {.file = false}; }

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
            return Tr::tr("%n iteration(s) in all, %1 on average", nullptr, total)
                .arg(formatNumber(result.meanOf(total)));
        };
        invocation.say({{Tr::tr("Graphs"),

                         //: %1 is a number of graphs.
                         Tr::tr("%1, of %n (vertex|vertices)", nullptr, options_.star.vertexCount())
                             .arg(formatCount(result.graphs))},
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

std::unique_ptr<Command> experimentCommand()
{
    return std::make_unique<ExperimentCommand>();
}

} // namespace wayfront
