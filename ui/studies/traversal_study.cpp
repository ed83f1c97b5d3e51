#include "traversal_study.h"

#include "core/layout/layout.h"

namespace wayfront {
namespace {

Numbering numberingFor(const Network& network, const Graph& graph, const TraversalRequest& request,
                       const IdVector<VertexId, Point>& places, const Task& task)
{
    switch (request.numbering) {
    case NumberingKind::random:
        return Numbering::random(graph.vertexCount(), request.seed);
    case NumberingKind::reversed:
        return Numbering::reversed(graph.vertexCount());
    case NumberingKind::distance:
        return Numbering::byDistance(graph, request.start);
    case NumberingKind::geography:
        if (!places.empty())
            return Numbering::byPlace(places);
        return Numbering::byPlace(network.positions.empty() ? layOut(network, task) : network.positions);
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
                               const TraversalRequest& request, const IdVector<VertexId, Point>& places,
                               const Task& task)
{
    TraversalStudy study{open, request.ignoreOneWays
                                   ? std::make_shared<const Graph>(*open->network, OneWays::ignore)
                                   : std::shared_ptr<const Graph>(open, &open->graph)};
    const Graph& graph = *study.graph;
    Numbering numbering = numberingFor(*open->network, graph, request, places, task);
    for (const auto& [a, b] : request.swaps)
        numbering = numbering.swapped(a, b, graph.vertexCount());

    const double share = 1 / static_cast<double>(request.traversals.size());
    for (const Traversal traversal : request.traversals) {
        const double done = share * static_cast<double>(study.recordings.size());
        const auto& recording = study.recordings.emplace_back(std::make_shared<TraversalRecording>(
            graph, TraversalRules{traversal, numbering, request.allComponents}, request.start));
        study.histories.push_back(isAlgebraic(traversal)
                                      ? std::make_shared<StateHistory>(graph, recording, request.algebra,
                                                                       task.stage(done, done + share))
                                      : nullptr);
    }
    return study;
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
