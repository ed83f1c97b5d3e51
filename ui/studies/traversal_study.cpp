#include "traversal_study.h"

#include "maps/layout/arrange.h"
#include "maps/writers/tables.h"

namespace wayfront {
namespace {

Numbering numberingFor(const Network& network, const Graph& graph, const TraversalSettings& settings,
                       const IdVector<VertexId, Point>& places, const Task& task)
{
    switch (settings.numbering) {
    case NumberingKind::random:
        return Numbering::random(graph.vertexCount(), settings.seed);
    case NumberingKind::reversed:
        return Numbering::reversed(graph.vertexCount());
    case NumberingKind::distance:
        return Numbering::byDistance(graph, settings.from);
    case NumberingKind::geography:
        if (!places.empty())
            return Numbering::byPlace(places);
        return Numbering::byPlace(network.positions.empty() ? automaticPositions(network, task)
                                                            : network.positions);
    case NumberingKind::file:
        break;
    }
    return {};
}

} // namespace

QString TraversalStudy::nameOf(VertexId vertex) const
{
    return numbering().isFileOrder() ? toQString(open->network->labels[vertex]).simplified()
                                     : QString::number(numbering().numberOf(vertex) + 1);
}

TraversalStudy studyTraversals(const std::shared_ptr<const OpenNetwork>& open,
                               const TraversalSettings& settings, const IdVector<VertexId, Point>& places,
                               const Task& task, const StateWatcher& watcher)
{
    TraversalStudy study{open, settings.ignoreOneWays
                                   ? std::make_shared<const Graph>(*open->network, OneWays::ignore)
                                   : std::shared_ptr<const Graph>(open, &open->graph)};
    const Graph& graph = *study.graph;
    Numbering numbering = numberingFor(*open->network, graph, settings, places, task);
    for (const auto& [a, b] : settings.swaps)
        numbering = numbering.swapped(a, b, graph.vertexCount());

    const double share = 1 / static_cast<double>(settings.traversals().size());
    for (const Traversal traversal : settings.traversals()) {
        const double done = share * static_cast<double>(study.recordings.size());
        const auto& recording = study.recordings.emplace_back(std::make_shared<TraversalRecording>(
            graph, TraversalRules{traversal, numbering, settings.allComponents}, settings.from));
        const bool watched = watcher && study.histories.empty();
        std::shared_ptr<const StateHistory> history;
        if (watched || isAlgebraic(traversal))
            history = std::make_shared<StateHistory>(graph, recording, settings.algebra,
                                                     task.stage(done, done + share),
                                                     watched ? watcher(*recording) : nullptr);
        if (watched)
            study.watched = history;
        study.histories.push_back(isAlgebraic(traversal) ? history : nullptr);
    }
    return study;
}

std::size_t TraversalStudy::lastStep(bool byVertex) const
{
    return byVertex ? recordings.front()->visits().size() - 1
                    : std::max(recordings.front()->iterations(), recordings.back()->iterations());
}

TableWriter traversalTable(const std::shared_ptr<const TraversalStudy>& study)
{
    return [study](RowWriter& out) {
        writeTraversalTable(out, *study->open->network, *study->graph, study->recordings);
    };
}

TraversalMoment::TraversalMoment(const TraversalRecording& recording, std::size_t step, bool byVertex)
{
    const std::size_t asked = byVertex ? recording.iterationOfPlace(step) : step;
    finished = asked > recording.iterations();
    iteration = std::min(asked, recording.iterations());
    visited = recording.reachedBefore(asked);
    reached = byVertex && !finished ? step + 1 : recording.reachedAfter(asked);
    visit = byVertex && !finished ? &recording.visits()[step] : nullptr;
}

bool TraversalMoment::hasSwept(const TraversalRecording& recording, VertexId vertex) const
{
    const Numbering& numbering = recording.rules().numbering;
    return reached == recording.reachedAfter(iteration) ||
           numbering.numberOf(vertex) <= numbering.numberOf(visit->vertex);
}

WideNumber TraversalMoment::valueOf(const TraversalRecording& recording, const Sweep& sweep,
                                    VertexId vertex) const
{
    if (reached == recording.reachedAfter(iteration))
        return sweep.after()[vertex];
    return (hasSwept(recording, vertex) ? sweep.computed : sweep.before)[vertex];
}

} // namespace wayfront
