#include "summary.h"

#include "core/graph/components.h"
#include "core/graph/network.h"

#include <numeric>

namespace wayfront {

NetworkSummary summarise(const Network& network, const Graph& graph)
{
    // A junction whose roads are all closed to the traveller is not counted.
    const Components strong = strongComponents(graph);
    const std::size_t roadless = network.closedRoads.junctions.size();
    NetworkSummary summary{.vertices = network.verticesInUse(),
                           .roads = network.roads.size(),
                           .arcs = graph.arcCount(),
                           .components = weakComponents(graph).count() - roadless,
                           .strongComponents = strong.count() - roadless,
                           .largestStrongComponent = strong.largest().size()};
    if (const Attribute* length = network.findAttribute(lengthAttribute); length && network.geographic)
        summary.lengthMetres = std::accumulate(length->forward.begin(), length->forward.end(), 0.0);
    return summary;
}

} // namespace wayfront
