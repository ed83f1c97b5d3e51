#include "structures.h"

#include "core/graph/simple_graph.h"

namespace wayfront {

StructureKind BicliqueShape::kind() const
{
    if (smaller > 1)
        return larger == 2 ? StructureKind::block : StructureKind::interchange;
    if (larger > 2)
        return StructureKind::junction;
    return larger == 2 ? StructureKind::throughRoad : StructureKind::anomaly;
}

std::vector<RoadId> roadsOfBiclique(const Graph& graph, Side first, Side second)
{
    std::vector<RoadId> roads;
    for (const std::uint32_t a : first) {
        for (const std::uint32_t b : second) {
            const std::vector<RoadId> between = roadsBetween(graph, toId<VertexId>(a), toId<VertexId>(b));
            roads.insert(roads.end(), between.begin(), between.end());
        }
    }
    return roads;
}

} // namespace wayfront
