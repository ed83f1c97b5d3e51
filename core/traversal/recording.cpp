#include "recording.h"

namespace wayfront {

TraversalRecording::TraversalRecording(const Graph& graph, TraversalRules rules, VertexId start)
    : rules_(std::move(rules)), places_(graph.vertexCount(), never)
{
    struct Recorder {
        TraversalRecording& recording;
        void reached(VertexId vertex, ArcId by, Move move)
        {
            recording.visits_.push_back({vertex, by, move});
        }
        void frontierComplete() { recording.frontierEnds_.push_back(recording.visits_.size()); }
    };
    traverse(graph, rules_, start, Recorder{*this});

    for (std::size_t iteration = 1; isAlgebraic(traversal()) && iteration <= iterations(); ++iteration)
        std::ranges::sort(std::span(visits_).first(reachedAfter(iteration)).subspan(reachedBefore(iteration)),
                          {}, [this](const Visit& visit) { return rules_.numbering.numberOf(visit.vertex); });
    for (std::uint32_t place = 0; place < visits_.size(); ++place)
        places_[visits_[place].vertex] = place;
}

std::size_t TraversalRecording::components() const
{
    return static_cast<std::size_t>(std::ranges::count(visits_, Move::start, &Visit::move));
}

std::size_t TraversalRecording::iterationOfPlace(std::size_t place) const
{
    return static_cast<std::size_t>(std::ranges::upper_bound(frontierEnds_, place) - frontierEnds_.begin());
}

std::size_t TraversalRecording::reachedAfter(std::size_t iteration) const
{
    return frontierEnds_[std::min(iteration, iterations())];
}

std::span<const Visit> TraversalRecording::frontier(std::size_t iteration) const
{
    return visits().first(reachedAfter(iteration)).subspan(reachedBefore(iteration));
}

std::vector<VertexId> TraversalRecording::sortedFrontier(std::size_t iteration) const
{
    std::vector<VertexId> vertices;
    for (const Visit& visit : frontier(iteration))
        vertices.push_back(visit.vertex);
    std::ranges::sort(vertices, {}, [this](VertexId vertex) { return rules_.numbering.numberOf(vertex); });
    return vertices;
}

} // namespace wayfront
