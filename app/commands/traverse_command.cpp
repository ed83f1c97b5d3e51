#include "app/arguments/setting_arguments.h"
#include "command.h"
#include "ui/scene/traversal_scene.h"
#include "ui/scene/traversal_text.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr std::size_t mostStateValues = 20'000'000;
constexpr std::size_t mostListedVertices = 50;

/// Past what a double holds, a value is a string such as "-1.5e+400".
QJsonValue jsonValueOf(WideNumber value)
{
    if (value.exact())
        return static_cast<qint64>(*value.exact());
    return value.toDouble() ? QJsonValue(*value.toDouble()) : QJsonValue(toQString(value.text(12)));
}

/// The state after each iteration, as JSON or as lines of the summary.
struct StateReport {
    bool asJson = false;
    QJsonArray values;
    Facts lines;

    StateWatcher watcher(const Graph& graph)
    {
        return [this, &graph](const TraversalRecording& recording) {
            if (recording.iterations() * graph.vertexCount() > mostStateValues)
                throw Failure(Tr::tr("the states would have more than the limit of %n value(s)", nullptr,
                                     mostStateValues));
            return [this](const Sweep& sweep) { add(sweep); };
        };
    }

    void add(const Sweep& sweep)
    {
        QJsonArray state;
        QStringList texts;
        for (const WideNumber value : sweep.after()) {
            if (asJson)
                state.append(jsonValueOf(value));
            else
                texts << toQString(value.text());
        }
        values.append(state);
        lines.emplace_back(Tr::tr("State %1").arg(sweep.iteration), texts.join(", "));
    }
};

class TraverseCommand : public Command {
public:
    std::string name() const override { return "traverse"; }
    QString summary() const override
    {
        return Tr::tr("Run BFS, DFS or CCS, and list the frontier of each iteration");
    }

    Needs needs() const override { return {.animates = true}; }

    void declare(Options& options) override
    {
        arguments_.declare(options, settings_.from, {Tr::tr("The start: a label, or LAT,LON on a map")})
            .required = true;
        arguments_.declare(options, settings_.algorithm, {Tr::tr("The traversal (default: bfs)")});
        arguments_.declare(options, settings_.numbering,
                           {Tr::tr("The order of the vertices, by which chains rise (default: file)")});
        arguments_.declare(
            options, settings_.swaps,
            {.help = Tr::tr("Then swap the numbers of two vertices; may be repeated"), .name = "--swap"});
        arguments_.declare(options, settings_.allComponents,
                           {Tr::tr("Start again from the lowest number left, until all are reached")});
        options.flag("--states", states_, Tr::tr("List the state vector after each iteration"));
        const AlgebraOptions& algebra = settings_.algebra;
        arguments_.declare(options, algebra.d,
                           {Tr::tr("The diagonal of the algebraic forms (default: %1)").arg(algebra.d), "D"});
        arguments_.declare(options, algebra.masking,
                           {Tr::tr("Leave vertices from before the last frontier out of each sweep")});
        arguments_.declare(options, algebra.regulariseEvery,
                           {Tr::tr("After every N iterations, divide the state by d to the power N")});
        options.integer("--iteration", iteration_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("The iteration that an image shows (default: the last)"));
        arguments_.declare(options, settings_.byVertex,
                           {Tr::tr("An animation takes a vertex at a time, and not an iteration")});
        arguments_.declare(options, settings_.beside, {Tr::tr("Draw another traversal in a second pane")});
    }

    void run(Invocation& invocation) override
    {
        if (states_ && settings_.algorithm == Traversal::dfs)
            throw UsageError(Tr::tr("--states cannot be given with dfs, which has no state vector"));
        arguments_.findVertices(invocation);
        settings_.seed = invocation.seed();

        StateReport states{invocation.wantsJson()};
        const auto study = std::make_shared<const TraversalStudy>(
            studyTraversals(invocation.open(), settings_, {}, invocation.task(Tr::tr("Traversing")),
                            states_ ? states.watcher(invocation.graph()) : StateWatcher()));
        report(invocation, *study);
        if (states_) {
            invocation.json()["states"] = states.values;
            invocation.say(states.lines);
        }
        invocation.writeFilms(
            [&](const auto& canvas) { return traversalAnimation(canvas, study, settings_.byVertex); });
        invocation.writeOutputs(traversalTable(study), [&](const auto& canvas) {
            Figure figure;
            for (std::size_t pane = 0; pane < study->recordings.size(); ++pane)
                figure.push_back(TraversalScenes(canvas, study, pane)
                                     .at(std::min(iteration_, study->recordings[0]->iterations()), false));
            return figure;
        });
    }

private:
    static void report(Invocation& invocation, const TraversalStudy& study)
    {
        const TraversalRecording& recording = *study.recordings.front();
        QJsonArray frontiers;
        for (std::size_t iteration = 1; iteration <= recording.iterations(); ++iteration)
            frontiers.append(invocation.labelsOf(recording.sortedFrontier(iteration)));
        invocation.json()["iterations"] = static_cast<qint64>(recording.iterations());
        invocation.json()["reached"] = static_cast<qint64>(recording.visits().size());
        invocation.json()["frontiers"] = frontiers;

        for (const auto& each : study.recordings)
            invocation.say(traversalName(each->traversal()), formatIterations(each->iterations()));
        invocation.say(Tr::tr("Reached"), Tr::tr("%1 of %2")
                                              .arg(formatCount(recording.visits().size()),
                                                   formatCount(study.graph->vertexCount())));
        if (recording.rules().allComponents) {
            invocation.json()["components"] = static_cast<qint64>(recording.components());
            invocation.say(Tr::tr("Components"), formatCount(recording.components()));
        }
        for (qsizetype index = 0; recording.visits().size() <= mostListedVertices && index < frontiers.size();
             ++index)
            invocation.say(Tr::tr("Frontier %1").arg(index + 1),
                           frontiers[index].toVariant().toStringList().join(", "));
        if (const auto& history = study.watched ? study.watched : study.histories.front())
            reportCancellations(invocation, *history);
    }

    static void reportCancellations(Invocation& invocation, const StateHistory& history)
    {
        invocation.json()["cancellations"] = invocation.labelsOf(history.cancellations());
        for (const VertexId vertex : history.cancellations())
            invocation.warnings().count(
                Tr::tr("Vertices that are reached with the value 0, as signed terms cancel"),
                toQString(invocation.network().labels[vertex]));
    }

    TraversalSettings settings_;
    SettingArguments arguments_{settings_.list()};
    bool states_ = false;
    std::size_t iteration_ = std::numeric_limits<std::size_t>::max();
};

} // namespace

std::unique_ptr<Command> traverseCommand()
{
    return std::make_unique<TraverseCommand>();
}

} // namespace wayfront
