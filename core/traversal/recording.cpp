#include "recording.h"

#include <algorithm>

namespace wayfront {

TraversalRecording::TraversalRecording(const Graph& graph, Traversal traversal, VertexId start)
    : traversal_(traversal)
{
    struct Recorder {
        TraversalRecording& recording;
        void reached(VertexId vertex, ArcId by, Move move)
        {
            recording.visits_.push_back({vertex, by, move});
        }
        void frontierComplete() { recording.frontierEnds_.push_back(recording.visits_.size()); }
    };
    traverse(graph, traversal, start, Recorder{*this});
}

std::size_t TraversalRecording::reachedAfter(std::size_t iteration) const
{
    return frontierEnds_[std::min(iteration, iterations())];
}

std::span<const Visit> TraversalRecording::frontier(std::size_t iteration) const
{
    return visits().first(reachedAfter(iteration)).subspan(iteration == 0 ? 0 : reachedAfter(iteration - 1));
}

std::vector<VertexId> TraversalRecording::sortedFrontier(std::size_t iteration) const
{
    std::vector<VertexId> vertices;
    for (const Visit& visit : frontier(iteration))
        vertices.push_back(visit.vertex);
    std::ranges::sort(vertices);
    return vertices;
}

} // namespace wayfront
