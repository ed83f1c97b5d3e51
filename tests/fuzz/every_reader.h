#pragma once

#include "core/graph/metric.h"
#include "core/graph/summary.h"
#include "maps/demand/count_matching.h"
#include "maps/graphs/coordinates.h"
#include "maps/project/project.h"
#include "maps/readers/read_network.h"
#include "maps/readers/speeds.h"

namespace wayfront::test {

/// Hands a file to the reader that its name calls for, as the seeds are named. Returns whether it was read.
/// Any exception but a Failure escapes, as does a network that does not hold together.
inline bool readByName(const QString& path)
{
    Warnings warnings;
    const ReadOptions options;
    const Task task;
    const ReadContext context{options, warnings, task};
    static const Network path3 = readNetwork(InputFile{"path.csv", {}, "1,2\n2,3\n"}, {}, warnings);
    static const Network street = readNetwork(
        InputFile{"street.geojson", {}, R"({"type": "LineString", "coordinates": [[0, 0], [0.01, 0]]})"}, {},
        warnings);
    std::optional<Network> network;
    try {
        if (path.endsWith("trips.txt"))
            readDemand({path}, {}, path3, context);
        else if (path.endsWith("traffic-counts.csv"))
            matchCounts(street, readCounts({path}, street, context));
        else if (path.endsWith("places.geojson"))
            readWeightedPlaces({path}, street, context);
        else if (path.endsWith("speeds.txt"))
            readSpeeds(path, path3, context);
        else if (path.endsWith("nodes.txt"))
            readCoordinates(path, path3, context);
        else
            network = path.endsWith(projectSuffix) ? readProject(path, {}, warnings).second
                                                   : readNetwork(path, options, warnings);
    } catch (const Failure&) {
        return false;
    }
    if (network) {
        const auto outside = [&](const Road& road) {
            return toIndex(std::max(road.from, road.to)) >= network->vertexCount();
        };
        if (network->labels.empty() || network->roadLabels.size() != network->roads.size() ||
            std::ranges::any_of(network->roads, outside) ||
            (!network->positions.empty() && network->positions.size() != network->vertexCount()))
            throw std::logic_error("the network does not hold together");
        const Graph graph(*network);
        summarise(*network, graph);
        metricOf(*network, graph, network->costAttribute);
    }
    return true;
}

} // namespace wayfront::test
