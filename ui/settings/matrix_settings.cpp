#include "matrix_settings.h"

#include "maps/project/project.h"

namespace wayfront {

SettingList DistanceSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<DistanceView>({{"closeness", DistanceView::closeness},
                                          {"eccentricity", DistanceView::eccentricity},
                                          {"matrix", DistanceView::matrix},
                                          {"between", DistanceView::between}}));
    list.add("cost", cost, costFormat());
    list.add("algorithm", algorithm,
             keywordFormat<DistanceMethod>(
                 {{"assembly", DistanceMethod::assembly}, {"dijkstra", DistanceMethod::dijkstra}}));
    list.add("max_degree", maxDegree, numberFormat<std::size_t>(0, maxVertices));
    list.add("max_growth", maxGrowth, numberFormat<std::int64_t>(-1e9, 1e9));
    list.add("min_vertices", minVertices, numberFormat<std::size_t>(1, maxVertices));
    list.add("between", between, placeFormat());
    list.add("from", from, vertexFormat());
    list.add("to", to, vertexFormat());
    return list;
}

SettingList ReachabilitySettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<ReachView>({{"matrix", ReachView::matrix},
                                       {"from-here", ReachView::fromHere},
                                       {"to-here", ReachView::toHere},
                                       {"components", ReachView::components},
                                       {"weak-points", ReachView::weakPoints}}));
    list.add(
        "algorithm", algorithm,
        keywordFormat<ReachMethod>({{"auto", ReachMethod::automatic}, {"squaring", ReachMethod::squaring}}));
    list.add("here", here, vertexFormat());
    list.add("there", there, vertexFormat());
    return list;
}

SettingList MatrixSettings::list()
{
    SettingList list;
    list.add("study", study,
             keywordFormat<MatrixStudyKind>({{"distances", MatrixStudyKind::distances},
                                             {"reachability", MatrixStudyKind::reachability}}));
    list.include(distances.list(), "distances");
    list.include(reachability.list(), "reachability");
    return list;
}

void MatrixSettings::suit(const Suggestions& suggestions)
{
    study = MatrixStudyKind::distances;
    // A small graph's matrix can be read. A city's takes much memory, and its map says more.
    distances.map = suggestions.textbookSized ? DistanceView::matrix : DistanceView::closeness;
    distances.cost.clear();
    distances.between.clear();
    distances.from = distances.to = noVertex;
    reachability.here = suggestions.central;
    reachability.there = toId<VertexId>(suggestions.network->vertexCount() - 1);
}

} // namespace wayfront
