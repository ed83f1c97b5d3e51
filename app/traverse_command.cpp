#include "command.h"
#include "invocation.h"
#include "maps/writers/tables.h"
#include "ui/scene/format.h"
#include "ui/scene/traversal_scene.h"

namespace wayfront {
namespace {

class TraverseCommand : public Command {
public:
    std::string name() const override { return "traverse"; }
    QString summary() const override
    {
        return Tr::tr("Run BFS or CCS, and list the frontier of each iteration");
    }

    void declare(Options& options) override
    {
        options.text("--from", "VERTEX", from_, Tr::tr("The start: a label, or LAT,LON on a map")).required =
            true;
        options.choice("--algorithm", traversal_, {{"bfs", Traversal::bfs}, {"ccs", Traversal::ccs}},
                       Tr::tr("Breadth-first search (default), or correct chain search"));
        options.integer("--iteration", iteration_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("The iteration that an image shows (default: the last)"));
        options.flag("--side-by-side", sideBySide_, Tr::tr("Draw BFS beside CCS in an image"));
    }

    void run(Invocation& invocation) override
    {
        const Graph& graph = invocation.graph();
        const TraversalRecording recording(graph, traversal_, invocation.vertex(from_));
        QJsonArray frontiers;
        for (std::size_t iteration = 1; iteration <= recording.iterations(); ++iteration)
            frontiers.append(invocation.labelsOf(recording.sortedFrontier(iteration)));
        invocation.json()["iterations"] = static_cast<qint64>(recording.iterations());
        invocation.json()["reached"] = static_cast<qint64>(recording.visits().size());
        invocation.json()["frontiers"] = frontiers;

        invocation.say(traversalName(traversal_), formatIterations(recording.iterations()));
        if (const Traversal other = traversal_ == Traversal::bfs ? Traversal::ccs : Traversal::bfs;
            sideBySide_)
            invocation.say(traversalName(other), formatIterations(traverse(graph, other, recording.start())));
        invocation.say(
            Tr::tr("Reached"),
            Tr::tr("%1 of %2").arg(formatCount(recording.visits().size()), formatCount(graph.vertexCount())));
        constexpr std::size_t mostListed = 50;
        for (qsizetype index = 0; recording.visits().size() <= mostListed && index < frontiers.size();
             ++index)
            invocation.say(Tr::tr("Frontier %1").arg(index + 1),
                           frontiers[index].toVariant().toStringList().join(", "));

        invocation.writeOutputs(
            [&](CsvWriter& csv) { writeTraversalTable(csv, invocation.network(), graph, {&recording, 1}); },
            [&](const auto& canvas) {
                Figure figure;
                for (const Traversal traversal :
                     sideBySide_ ? std::vector{Traversal::bfs, Traversal::ccs} : std::vector{traversal_})
                    figure.push_back(TraversalScenes(canvas, graph, {graph, traversal, recording.start()})
                                         .at(std::min(iteration_, recording.iterations())));
                return figure;
            });
    }

private:
    QString from_;
    Traversal traversal_ = Traversal::bfs;
    std::size_t iteration_ = std::numeric_limits<std::size_t>::max();
    bool sideBySide_ = false;
};

} // namespace

std::unique_ptr<Command> traverseCommand()
{
    return std::make_unique<TraverseCommand>();
}

} // namespace wayfront
