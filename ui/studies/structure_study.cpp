#include "structure_study.h"

#include "core/bicliques/find_bicliques.h"

namespace wayfront {

BicliqueStudy studyBicliques(const Graph& graph, std::size_t limit, const Task& task)
{
    BicliqueStudy study;
    const auto keep = [&study](Side first, Side second) {
        study.bicliques.add(first, second);
        ++study.countByShape[BicliqueShape::of(first, second)];
    };
    study.outcome = findBicliques(graph, keep, limit, task);
    return study;
}

BicliqueChoice chooseBicliques(const OpenNetwork& open, const BicliqueStudy& study,
                               const std::set<BicliqueShape>& shapes,
                               const IdVector<ArcId, std::uint64_t>* flow, const Task& task)
{
    BicliqueChoice choice;
    for (std::uint32_t place = 0; place < study.bicliques.size(); ++place) {
        if (shapes.contains(study.shapeOf(place)))
            choice.places.push_back(place);
    }
    if (!flow)
        return choice;

    IdVector<RoadId, std::uint64_t> tripsOn(open.network->roads.size());
    for (const ArcId arc : open.graph.arcIds())
        tripsOn[open.graph.arc(arc).road] += (*flow)[arc];
    choice.traffic.resize(study.bicliques.size());
    for (const std::uint32_t place : choice.places) {
        task.throwIfStopped();
        for (const RoadId road :
             roadsOfBiclique(open.graph, study.bicliques.first(place), study.bicliques.second(place)))
            choice.traffic[place] += tripsOn[road];
    }
    std::ranges::stable_sort(choice.places, std::greater(),
                             [&](std::uint32_t place) { return choice.traffic[place]; });
    return choice;
}

SubmatrixStudy studySubmatrices(const OpenNetwork& open, SubmatrixMethod method, std::size_t limit, bool keep,
                                const Task& task)
{
    SubmatrixStudy study{.matrix = open.network->hypergraph ? open.network->hypergraph
                                                            : std::make_shared<Hypergraph>(
                                                                  adjacencyOf(*open.network, open.graph))};
    study.method = method == SubmatrixMethod::automatic ? chooseSubmatrixMethod(*study.matrix) : method;
    const SideSink store = [&study](Side rows, Side columns) { study.submatrices.add(rows, columns); };
    study.outcome = findSubmatrices(*study.matrix, study.method, keep ? store : SideSink(), limit, task);
    return study;
}

std::vector<VertexId> verticesOf(Side side)
{
    std::vector<VertexId> vertices(side.size());
    std::ranges::transform(side, vertices.begin(), toId<VertexId>);
    return vertices;
}

QString partialListText(const Enumerated& outcome)
{
    return outcome.partial
               ? Tr::tr("The list is partial: it stops at the limit of %1 results").arg(outcome.count)
               : QString();
}

} // namespace wayfront
