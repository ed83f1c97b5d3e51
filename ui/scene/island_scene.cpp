#include "island_scene.h"

#include "maps/messages.h"
#include "ui/text/format.h"
#include "ui/text/street_text.h"

namespace wayfront {

Islands islandsOf(const Network& network, const Graph& graph)
{
    const Components components = weakComponents(graph);
    Islands islands(components.count());
    for (const VertexId vertex : components.of.ids())
        islands[components.of[vertex]].push_back(vertex);
    std::erase_if(islands,
                  [&](const auto& island) { return network.closedRoads.hasJunction(island.front()); });
    std::ranges::stable_sort(islands, std::greater(), [](const auto& island) { return island.size(); });
    islands.erase(islands.begin());
    return islands;
}

Scene islandScene(const Canvas& canvas, const Islands& islands)
{
    const Network& network = canvas.network();
    const Theme& theme = canvas.theme();
    IdVector<VertexId, bool> apart(network.vertexCount());
    std::vector<VertexId> vertices;
    for (const auto& island : islands) {
        for (const VertexId vertex : island) {
            apart[vertex] = true;
            vertices.push_back(vertex);
        }
    }
    std::vector<RoadId> roads;
    std::ranges::copy_if(canvas.drawing().roadsByPlace, std::back_inserter(roads),
                         [&](RoadId road) { return apart[network.roads[road].from]; });

    Scene scene = canvas.quietScene();
    scene.title = Tr::tr("%n island(s)", nullptr, islands.size());
    scene.subtitle = joined({Tr::tr("Nothing joins them to the largest part"), travellerText(network)});
    scene.legend.push_back({LegendEntry::Swatch::line, Tr::tr("The largest part"), theme.quiet});
    scene.strokes.push_back(canvas.roadLayer(roads, theme.orange, 3));
    canvas.addVertices(scene);
    canvas.markVertices(scene, vertices,
                        {LegendEntry::Swatch::dot, Tr::tr("On an island"), theme.orange, 1, theme.ink});
    return scene;
}

} // namespace wayfront
