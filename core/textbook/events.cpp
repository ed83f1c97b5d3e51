#include "events.h"

#include "core/graph/network.h"

namespace wayfront::textbook {

Graph inVertexOrder(const Network& network, OneWays oneWays)
{
    std::vector<Arc> arcs = allArcsOf(network, oneWays);
    std::ranges::stable_sort(arcs, {}, &Arc::head);
    return {network.vertexCount(), arcs};
}

} // namespace wayfront::textbook
