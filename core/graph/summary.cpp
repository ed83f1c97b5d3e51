#include "summary.h"

#include "core/graph/components.h"
#include "core/graph/network.h"

#include <numeric>

namespace wayfront {

NetworkSummary summarise(const Network& network, const Graph& graph)
{
    const Components strong = strongComponents(graph);
    NetworkSummary summary{.vertices = network.vertexCount(),
                           .roads = network.roads.size(),
                           .arcs = graph.arcCount(),
                           .components = weakComponents(graph).count(),
                           .strongComponents = strong.count(),
                           .largestStrongComponent = strong.largest().size()};
    if (const Attribute* length = network.findAttribute(lengthAttribute); length && network.geographic)
        summary.lengthMetres = std::accumulate(length->forward.begin(), length->forward.end(), 0.0);
    return summary;
}

} // namespace wayfront
