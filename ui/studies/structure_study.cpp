#include "structure_study.h"

#include "core/bicliques/find_bicliques.h"
#include "maps/writers/matrix_tables.h"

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
                               const BicliqueSettings& settings, const IdVector<ArcId, std::uint64_t>* flow,
                               const Task& task)
{
    BicliqueChoice choice;
    for (std::uint32_t place = 0; place < study.bicliques.size(); ++place) {
        if (settings.shows(study.shapeOf(place)))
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

SubmatrixStudy studySubmatrices(const OpenNetwork& open, const SubmatrixSettings& settings, bool keep,
                                const Task& task)
{
    SubmatrixStudy study{.matrix = open.network->hypergraph ? open.network->hypergraph
                                                            : std::make_shared<Hypergraph>(
                                                                  adjacencyOf(*open.network, open.graph))};
    study.method = settings.algorithm == SubmatrixMethod::automatic ? chooseSubmatrixMethod(*study.matrix)
                                                                    : settings.algorithm;
    const SideSink store = [&study](Side rows, Side columns) { study.submatrices.add(rows, columns); };
    study.outcome =
        findSubmatrices(*study.matrix, study.method, keep ? store : SideSink(), settings.maxResults, task);
    return study;
}

TableWriter bicliqueTable(const std::shared_ptr<const Network>& network,
                          const std::shared_ptr<const BicliqueStudy>& study,
                          const std::shared_ptr<const BicliqueChoice>& choice)
{
    return [=](RowWriter& out) {
        writeBicliqueTable(out, *network, study->bicliques, choice->places, choice->traffic);
    };
}

TableWriter submatrixTable(const std::shared_ptr<const Network>& network,
                           const std::shared_ptr<const SubmatrixStudy>& study)
{
    return [=](RowWriter& out) { writeSubmatrixTable(out, *network, *study->matrix, study->submatrices); };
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
               ? Tr::tr("The list is partial: it stops at the limit of %n result(s)", nullptr, outcome.count)
               : QString();
}

} // namespace wayfront
