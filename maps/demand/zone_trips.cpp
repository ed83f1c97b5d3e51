#include "zone_trips.h"

#include "core/graph/components.h"

namespace wayfront {

double shareOf(double count, std::size_t part, std::size_t parts)
{
    const auto before = [&](std::size_t index) {
        return index == parts ? count
                              : std::floor(count * static_cast<double>(index) / static_cast<double>(parts));
    };
    return before(part + 1) - before(part);
}

ZoneTrips::ZoneTrips(const Network& network)
{
    if (network.zones.empty())
        return;
    // A node on a stub at the map's edge can be left but not reached, or the other way round.
    const std::vector<VertexId> connected = strongComponents(Graph(network)).largest();
    for (const auto& [id, nodes] : network.zones) {
        std::vector<VertexId>& usable = zones_[id].nodes;
        std::ranges::copy_if(nodes, std::back_inserter(usable),
                             [&](VertexId node) { return std::ranges::binary_search(connected, node); });
        if (usable.empty())
            usable = nodes;
    }
}

void ZoneTrips::add(const Trip& flow, std::string_view from, std::string_view to, std::vector<Trip>& trips)
{
    constexpr std::size_t mostParts = 16;
    Zone& origin = zones_.at(from);
    Zone& destination = zones_.at(to);
    const double count = flow.travellers();
    const std::size_t parts =
        std::clamp<std::size_t>(static_cast<std::size_t>(count), 1,
                                std::min(mostParts, std::max(origin.nodes.size(), destination.nodes.size())));
    for (std::size_t part = 0; part < parts; ++part) {
        Trip& trip = trips.emplace_back(flow);
        trip.source = origin.nodes[origin.departures++ % origin.nodes.size()];
        trip.target =
            destination
                .nodes[destination.nodes.size() - 1 - destination.arrivals++ % destination.nodes.size()];
        trip.exactCount = shareOf(count, part, parts);
    }
}

} // namespace wayfront
