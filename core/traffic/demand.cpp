#include "demand.h"

#include "core/graph/components.h"
#include "core/support/core_text.h"
#include "core/support/random.h"

#include <stdexcept>

namespace wayfront {
namespace {

std::vector<VertexId> verticesInside(std::vector<VertexId> vertices, const IdVector<VertexId, Point>& places,
                                     std::span<const Point> ring, const CoreText& ifEmpty)
{
    const Box bounds = Box::around(ring);
    std::erase_if(vertices, [&](VertexId vertex) {
        return !ring.empty() && (!bounds.contains(places[vertex]) || !encloses(ring, places[vertex]));
    });
    if (vertices.empty())
        throw CoreError<>(ifEmpty);
    return vertices;
}

} // namespace

std::vector<Trip> randomTrips(const Graph& graph, std::size_t count, std::uint64_t seed)
{
    return tripsBetween(strongComponents(graph).largest(), {}, {}, {}, count, seed);
}

std::vector<Trip> tripsBetween(const std::vector<VertexId>& component,
                               const IdVector<VertexId, Point>& places, std::span<const Point> origins,
                               std::span<const Point> destinations, std::size_t count, std::uint64_t seed)
{

    if (component.size() < 2)
        throw CoreError<>(CoreText::tr(
            "random trips need two vertices that can reach each other, and this network has none"));
    const std::vector<VertexId> sources = verticesInside(
        component, places, origins,
        CoreText::tr("the area of the origins holds no vertex of the largest strong component"));
    const std::vector<VertexId> targets = verticesInside(
        component, places, destinations,
        CoreText::tr("the area of the destinations holds no vertex of the largest strong component"));
    if (sources.size() == 1 && sources == targets)
        throw CoreError<>(CoreText::tr("both areas hold only one and the same vertex"));

    Random random(seed);
    std::vector<Trip> trips(count);
    for (Trip& trip : trips) {
        while (trip.source == trip.target) {
            trip.source = random.pick(sources);
            trip.target = random.pick(targets);
        }
    }
    return trips;
}

void departAt(std::span<Trip> trips, double seconds)
{
    for (Trip& trip : trips) {
        if (!trip.timed())
            trip.departure = seconds;
    }
}

std::optional<DepartureWindow> departuresOf(std::span<const Trip> trips)
{
    DepartureWindow window{secondsPerDay, Trip::unset};
    for (const Trip& trip : trips) {
        if (trip.timed())
            window = {std::min(window.first, trip.departure), std::max(window.last, trip.departure)};
    }
    return window.last == Trip::unset ? std::nullopt : std::optional(window);
}

} // namespace wayfront
