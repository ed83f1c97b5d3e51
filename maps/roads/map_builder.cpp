#include "map_builder.h"

#include "maps/geo/earth.h"

namespace wayfront {

MapBuilder::MapBuilder()
    : network_{.geographic = true,
               .attributes = {{std::string(timeAttribute)}, {std::string(lengthAttribute)}},
               .costAttribute = std::string(timeAttribute)}
{
}

void MapBuilder::reserve(std::size_t vertices, std::size_t roads, std::size_t points)
{
    network_.labels.reserve(vertices);
    network_.positions.reserve(vertices);
    network_.roads.reserve(roads);
    network_.roadLabels.reserve(roads);
    network_.shapes.reserve(roads, points);
    for (auto* values : {&times().forward, &times().backward, &lengths().forward})
        values->reserve(roads);
}

VertexId MapBuilder::addVertex(std::string label, Point lonLat)
{
    network_.positions.push_back(lonLat);
    return network_.labels.add(std::move(label));
}

RoadId MapBuilder::addRoad(VertexId from, VertexId to, std::span<Point> shape, std::string label,
                           const CarRoad& tags)
{
    const auto [name, added] =
        names_.try_emplace(tags.name, static_cast<std::uint32_t>(network_.names.size()));
    if (added)
        network_.names.push_back(tags.name);
    Road road{from, to, tags.travel != Travel::bothWays, tags.roadClass, name->second, tags.lanes};
    const double metres = metresAlong(shape);
    double forwardSeconds = metres * 3.6 / tags.forwardKmh;
    double backwardSeconds = metres * 3.6 / tags.backwardKmh;
    if (tags.travel == Travel::backward) {
        std::swap(road.from, road.to);
        std::swap(forwardSeconds, backwardSeconds);
        std::swap(road.lanes[0], road.lanes[1]);
        std::ranges::reverse(shape);
    }
    network_.roadLabels.push_back(std::move(label));
    network_.shapes.add(shape);
    lengths().forward.push_back(metres);
    times().forward.push_back(forwardSeconds);
    times().backward.push_back(backwardSeconds);
    return network_.roads.add(road);
}

} // namespace wayfront
