#include "structure_study.h"

#include "core/bicliques/find_bicliques.h"
#include "maps/writers/matrix_tables.h"
#include "ui/text/place_names.h"

namespace wayfront {

BicliqueStudy studyBicliques(const OpenNetwork& open, const BicliqueSettings& settings, const Task& task)
{
    BicliqueStudy study{settings.simplification(), {*open.network, open.graph, settings.simplification()}};
    const auto keep = [&study](Side first, Side second) {
        study.bicliques.add(first, second);
        ++study.countByShape[BicliqueShape::of(first, second)];
    };
    study.outcome = findBicliques(study.junctions.graph(), keep, settings.maxResults, task);
    return study;
}

QString bicliqueTitle(const OpenNetwork& open, const BicliqueStudy& study, std::size_t index)
{
    const Network& network = *open.network;
    const Side first = study.bicliques.first(index);
    if (!network.geographic)
        return toQString(labelsOfSide(network.labels, first, ", ") + " | " +
                         labelsOfSide(network.labels, study.bicliques.second(index), ", "));
    QStringList names;
    for (const RoadId road : study.roadsOf(index))
        names << toQString(network.nameOf(road));
    names.removeDuplicates();
    names.removeAll(QString());
    // One name alone would not tell the many bicliques along a street apart.
    return names.size() < 2 ? placeTitle(network, open.graph, toId<VertexId>(first.front()))
                            : names.join(", ");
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
    // The smallest blocks are mere slivers between two carriageways, and should not head the list.
    if (settings.blocksFirst && open.network->geographic)
        std::ranges::stable_sort(choice.places, std::greater(), [&](std::uint32_t place) {
            const Side first = study.bicliques.first(place);
            const Side second = study.bicliques.second(place);
            const auto across = [&open](Side side) {
                return open.network->positions[toId<VertexId>(side.back())] -
                       open.network->positions[toId<VertexId>(side.front())];
            };
            return std::abs(cross(across(first), across(second)));
        });
    if (!flow)
        return choice;

    IdVector<RoadId, std::uint64_t> tripsOn(open.network->roads.size());
    for (const ArcId arc : open.graph.arcIds())
        tripsOn[open.graph.arc(arc).road] += (*flow)[arc];
    choice.traffic.resize(study.bicliques.size());
    for (const std::uint32_t place : choice.places) {
        task.throwIfStopped();
        for (const RoadId road : study.roadsOf(place))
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

TableWriter bicliqueTable(const std::shared_ptr<const OpenNetwork>& open,
                          const std::shared_ptr<const BicliqueStudy>& study,
                          const std::shared_ptr<const BicliqueChoice>& choice)
{
    return [=](RowWriter& out) {
        const Network& network = *open->network;
        for (const std::string_view heading : {"shape", "first", "second"})
            out.add(heading);
        if (!choice->traffic.empty())
            out.add("traffic");
        if (network.geographic)
            out.add("streets");
        out.endRow();
        for (const std::uint32_t place : choice->places) {
            const Side first = study->bicliques.first(place);
            const Side second = study->bicliques.second(place);
            std::vector<std::uint32_t> members(first.begin(), first.end());
            members.insert(members.end(), second.begin(), second.end());
            if (out.isLayer())
                out.placeAmong(network, members, study->roadsOf(place));
            out.add(study->shapeOf(place).name());
            out.add(labelsOfSide(network.labels, first));
            out.add(labelsOfSide(network.labels, second));
            if (!choice->traffic.empty())
                out.add(choice->traffic[place]);
            if (network.geographic)
                out.add(bicliqueTitle(*open, *study, place).toStdString());
            out.endRow();
        }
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
