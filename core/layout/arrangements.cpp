#include "arrangements.h"

#include "core/layout/layout.h"
#include "core/traversal/recording.h"

namespace wayfront {

IdVector<VertexId, Point> arrange(const Network& network, Arrangement arrangement, const Task& task)
{
    if (arrangement == Arrangement::automatic)
        return layOut(network, task);

    IdVector<VertexId, Point> places(network.vertexCount());
    if (arrangement == Arrangement::circle) {
        const double between = 2 * std::numbers::pi / static_cast<double>(places.size());
        for (const VertexId vertex : places.ids())
            places[vertex] = Point{std::sin(between * toIndex(vertex)), std::cos(between * toIndex(vertex))} *
                             std::max(0.7, 1 / between);
        return places;
    }

    const TraversalRecording search(Graph(network, OneWays::ignore), {.allComponents = true}, VertexId{});
    std::size_t tallest = 1;
    for (std::size_t layer = 0; layer <= search.iterations(); ++layer)
        tallest = std::max(tallest, search.frontier(layer).size());
    const double between =
        std::max(1.2, static_cast<double>(tallest) / static_cast<double>(search.iterations() + 1));
    for (std::size_t layer = 0; layer <= search.iterations(); ++layer) {
        double height = static_cast<double>(search.frontier(layer).size() - 1) / 2;
        for (const Visit& visit : search.frontier(layer))
            places[visit.vertex] = {between * static_cast<double>(layer), height--};
    }
    return places;
}

} // namespace wayfront
