#include "app/arguments/invocation.h"
#include "command.h"
#include "maps/writers/tables.h"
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
        std::vector<std::pair<QString, Traversal>> traversals;
        for (const Traversal traversal : {Traversal::bfs, Traversal::dfs, Traversal::ccs, Traversal::jacobi,
                                          Traversal::gaussSeidel, Traversal::unsignedCcs})
            traversals.emplace_back(toQString(keywordOf(traversal)), traversal);
        options.text("--from", "VERTEX", from_, Tr::tr("The start: a label, or LAT,LON on a map")).required =
            true;
        options.choice("--algorithm", traversal_, traversals, Tr::tr("The traversal (default: bfs)"));
        options.choice("--numbering", request_.numbering,
                       {{"file", NumberingKind::file},
                        {"random", NumberingKind::random},
                        {"reversed", NumberingKind::reversed},
                        {"distance", NumberingKind::distance},
                        {"geography", NumberingKind::geography}},
                       Tr::tr("The order of the vertices, by which chains rise (default: file)"));
        options.group("--swap", "U V", Tr::tr("Then swap the numbers of two vertices; may be repeated"),
                      [this](const QStringList& pair) { swaps_ << pair; });
        options.flag("--all-components", request_.allComponents,
                     Tr::tr("Start again from the lowest number left, until all are reached"));
        options.flag("--states", states_, Tr::tr("List the state vector after each iteration"));
        options.add(
            {"--d", "D", Tr::tr("The diagonal of the algebraic forms (default: 2)"),
             [this](const QString& given) { request_.algebra.d = Options::numberIn("--d", given, 1e-300); }});
        options.flag("--masking", request_.algebra.masking,
                     Tr::tr("Leave vertices from before the last frontier out of each sweep"));
        options.integer("--regularise", request_.algebra.regulariseEvery, 1, 1'000'000,
                        Tr::tr("After every N iterations, divide the state by d to the power N"));
        options.integer("--iteration", iteration_, 0, std::numeric_limits<int>::max(),
                        Tr::tr("The iteration that an image shows (default: the last)"));
        options.flag("--by-vertex", byVertex_,
                     Tr::tr("An animation takes a vertex at a time, and not an iteration"));
        options.choice("--beside", beside_, traversals, Tr::tr("Draw another traversal in a second pane"));
    }

    void run(Invocation& invocation) override
    {
        if (states_ && traversal_ == Traversal::dfs)
            throw UsageError(Tr::tr("--states cannot be given with dfs, which has no state vector"));
        request_.traversals = {traversal_};
        if (beside_ != noTraversal)
            request_.traversals.push_back(beside_);
        request_.start = invocation.vertex(from_);
        request_.seed = invocation.seed();
        for (const QStringList& pair : std::as_const(swaps_))
            request_.swaps.emplace_back(invocation.vertex(pair[0]), invocation.vertex(pair[1]));
        const auto study = std::make_shared<const TraversalStudy>(
            studyTraversals(invocation.open(), request_, {}, invocation.task(Tr::tr("Traversing"))));

        report(invocation, *study);
        if (states_)
            reportStates(invocation, *study);
        invocation.writeFilms(
            [&](const auto& canvas) { return traversalAnimation(canvas, study, byVertex_); });
        invocation.writeOutputs(
            [&](RowWriter& out) {
                writeTraversalTable(out, invocation.network(), *study->graph, study->recordings);
            },
            [&](const auto& canvas) {
                Figure figure;
                for (std::size_t pane = 0; pane < study->recordings.size(); ++pane)
                    figure.push_back(
                        TraversalScenes(canvas, study, pane)
                            .at(std::min(iteration_, study->recordings[0]->iterations()), false));
                return figure;
            });
    }

private:
    static constexpr auto noTraversal = static_cast<Traversal>(-1);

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
        if (study.histories.front())
            reportCancellations(invocation, *study.histories.front());
    }

    static void reportCancellations(Invocation& invocation, const StateHistory& history)
    {
        invocation.json()["cancellations"] = invocation.labelsOf(history.cancellations());
        for (const VertexId vertex : history.cancellations())
            invocation.warnings().count(
                Tr::tr("Vertices that are reached with the value 0, as signed terms cancel"),
                toQString(invocation.network().labels[vertex]));
    }

    void reportStates(Invocation& invocation, const TraversalStudy& study) const
    {
        const Graph& graph = *study.graph;
        if (study.recordings[0]->iterations() * graph.vertexCount() > mostStateValues)
            throw Failure(Tr::tr("the states would have more than the limit of %1 values")
                              .arg(formatCount(mostStateValues)));
        QJsonArray states;
        const StateHistory history(graph, study.recordings[0], request_.algebra,
                                   invocation.task(Tr::tr("Sweeping")), [&](const Sweep& sweep) {
                                       QJsonArray values;
                                       QStringList texts;
                                       for (const WideNumber value : sweep.after()) {
                                           if (invocation.wantsJson())
                                               values.append(jsonValueOf(value));
                                           else
                                               texts << toQString(value.text());
                                       }
                                       states.append(values);
                                       invocation.say(Tr::tr("State %1").arg(sweep.iteration),
                                                      texts.join(", "));
                                   });
        invocation.json()["states"] = states;
        if (!study.histories.front())
            reportCancellations(invocation, history);
    }

    QString from_;
    TraversalRequest request_;
    Traversal traversal_ = Traversal::bfs;
    Traversal beside_ = noTraversal;
    QList<QStringList> swaps_;
    bool states_ = false;
    bool byVertex_ = false;
    std::size_t iteration_ = std::numeric_limits<std::size_t>::max();
};

} // namespace

std::unique_ptr<Command> traverseCommand()
{
    return std::make_unique<TraverseCommand>();
}

} // namespace wayfront
