#include "pair_scenes.h"

#include "matrix_scene.h"

namespace wayfront {

Scene distanceCellScene(const Canvas& canvas, const Graph& graph, const DistanceStudy& study,
                        const DistanceSettings& settings)
{
    const auto [from, to] = study.endsOf(settings);
    const DistanceMatrices& matrices = *study.pairs.matrices;
    const Cost ticks = matrices.distance(from, to);
    const QString title =
        ticks == unreachable
            ? Tr::tr("No path")
            : Tr::tr("Distance %1")
                  .arg(formatAmount(canvas.network(), study.metric.name, study.metric.toUnits(ticks)));
    return pathScene(canvas, graph, from, to,
                     cheapestArcsAlong(graph, study.metric.costs, matrices.path(from, to)), title);
}

Scene betweenScene(const Canvas& canvas, const BetweenStudy& study)
{
    Scene scene = canvas.plainScene(Tr::tr("Between chosen points"));
    scene.subtitle = Tr::tr("Click to add a point");
    for (std::size_t index = 0; index < study.points.size(); ++index)
        scene.markers.push_back({Marker::Shape::pin, scene.drawing->vertices[study.points[index]],
                                 scene.theme->ink, QString::number(index + 1)});
    return scene;
}

Scene reachCellScene(const Canvas& canvas, const Graph& graph, const ReachabilitySettings& settings)
{
    const std::optional<std::vector<ArcId>> path = fewestHops(graph, settings.here, settings.there);
    return pathScene(canvas, graph, settings.here, settings.there, path.value_or(std::vector<ArcId>()),
                     path ? Tr::tr("Reachable in %n hop(s)", nullptr, path->size())
                          : Tr::tr("Not reachable"));
}

} // namespace wayfront
