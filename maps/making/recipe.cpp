#include "recipe.h"

#include "maps/graphs/hypergraphs.h"

namespace wayfront {
namespace {

Network waxmanFrom(const Recipe& recipe, std::size_t vertices, Random& random, Warnings& warnings,
                   const Task& task)
{
    WaxmanShape shape{vertices, recipe.alpha, recipe.beta};
    // Edges grow with the square of the vertices, which no large graph can afford.
    const double expected = shape.expectedEdges();
    const bool tooDense = recipe.edges == 0 && expected > 2e6;
    if (recipe.edges > 0 || tooDense)
        shape.beta = std::min(1.0, shape.beta * static_cast<double>(tooDense ? 5 * vertices : recipe.edges) /
                                       expected);
    if (tooDense)
        warnings.add(
            Tr::tr("β was lowered to %1, for about 5 edges to a vertex; as given it would make %2 million")
                .arg(shape.beta, 0, 'g', 3)
                .arg(expected / 1e6, 0, 'f', 0));
    return waxmanGraph(shape, random, task);
}

Network gridFrom(const Recipe& recipe, std::size_t vertices)
{
    const auto toFill = [vertices](std::size_t side) { return (vertices + side - 1) / side; };
    const auto square = static_cast<std::size_t>(std::sqrt(static_cast<double>(vertices)));
    const std::size_t rows = recipe.rows > 0      ? recipe.rows
                             : recipe.columns > 0 ? toFill(recipe.columns)
                                                  : square;
    return gridGraph(rows, recipe.columns > 0 ? recipe.columns : toFill(rows));
}

Network shapeFrom(const Recipe& recipe, Random& random, Warnings& warnings, const Task& task)
{
    const std::size_t vertices = recipe.vertices > 0 ? recipe.vertices : 100;
    const auto edgesOr = [&recipe](std::size_t otherwise) {
        return recipe.edges > 0 ? recipe.edges : otherwise;
    };
    switch (recipe.kind) {
    case GraphKind::grid:
        return gridFrom(recipe, vertices);
    case GraphKind::path:
        return pathGraph(vertices);
    case GraphKind::star: {
        StarShape star = recipe.star;
        star.rayLength =
            recipe.vertices > 0 ? std::max<std::size_t>(1, (vertices - 1) / star.rays) : star.rayLength;
        return starGraph(star, random);
    }
    case GraphKind::waxman:
        return waxmanFrom(recipe, vertices, random, warnings, task);
    case GraphKind::random:
        return randomGraph(vertices, edgesOr(std::min(2 * vertices, vertices * (vertices - 1) / 2)), random);
    case GraphKind::hypergraph:
        break;
    }
    return vertexGraphOf(randomHypergraph(vertices, edgesOr(vertices), recipe.largestHyperedge, random),
                         {{}, warnings, task});
}

} // namespace

Network generate(const Recipe& recipe, Warnings& warnings, const Task& task)
{
    Random random(recipe.seed);
    Network network = shapeFrom(recipe, random, warnings, task);
    for (const RoadId id : network.roads.ids()) {
        Road& road = network.roads[id];
        road.oneWay = recipe.directed && !network.hypergraph;
        if (recipe.kind != GraphKind::waxman)
            network.attributes.front().forward[id] = static_cast<double>(1 + random.below(recipe.maxWeight));
        else if (recipe.directed && random.below(2) == 0)
            std::swap(road.from, road.to);
    }
    return network;
}

QString titleOf(GraphKind kind)
{
    return std::array{
        Tr::tr("Grid"),         Tr::tr("Path"),         Tr::tr("Extended star"),
        Tr::tr("Waxman graph"), Tr::tr("Random graph"), Tr::tr("Random hypergraph")}[static_cast<std::size_t>(
        kind)];
}

} // namespace wayfront
