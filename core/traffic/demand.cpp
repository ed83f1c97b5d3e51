#include "demand.h"

#include <wayfront/graph/components.h>
#include <wayfront/support/random.h>

#include <stdexcept>

namespace wayfront {

std::vector<Trip> randomTrips(const Graph& graph, std::size_t count, std::uint64_t seed)
{
    const std::vector<VertexId> core = strongComponents(graph).largest();
    if (core.size() < 2)
        throw std::invalid_argument(
            "random trips need two vertices that can reach each other, and this network has none");
    Random random(seed);
    std::vector<Trip> trips(count);
    for (Trip& trip : trips) {
        const std::size_t source = random.below(core.size());
        trip.source = core[source];
        trip.target = core[(source + 1 + random.below(core.size() - 1)) % core.size()];
    }
    return trips;
}

} // namespace wayfront
