#include "pair_scenes.h"

#include "matrix_scene.h"
#include "ui/text/street_text.h"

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
    const SearchGraph& streets = *study.streets;
    return pathScene(canvas, graph, from, to,
                     streets.isPlain()
                         ? cheapestArcsAlong(streets.graph(), study.metric.costs, matrices.path(from, to))
                         : bestPath(streets, study.metric, from, to).value_or(std::vector<ArcId>()),
                     title);
}

Scene betweenScene(const Canvas& canvas, const BetweenStudy& study)
{
    Scene scene = canvas.plainScene(Tr::tr("Between chosen points"));
    scene.subtitle = Tr::tr("Click to add a point");
    for (std::size_t index = 0; index < study.points.size(); ++index)
        scene.markers.push_back({Marker::Shape::pin, scene.drawing->pointOf(study.points[index]),
                                 scene.theme->ink, QString::number(index + 1)});
    return scene;
}

Scene reachCellScene(const Canvas& canvas, const SearchGraph& streets, const ReachabilitySettings& settings)
{
    const std::optional<std::vector<ArcId>> path = fewestHops(streets, settings.here, settings.there);
    Scene scene = pathScene(
        canvas, streets.turns().plain(), settings.here, settings.there, path.value_or(std::vector<ArcId>()),
        path ? Tr::tr("Reachable in %n hop(s)", nullptr, path->size()) : Tr::tr("Not reachable"));
    if (settings.algorithm == ReachMethod::squaring && !streets.isPlain())
        scene.subtitle += '\n' + squaringNote();
    return scene;
}

Scene namingTraveller(Scene scene)
{
    scene.subtitle = joined({scene.subtitle, travellerText(*scene.drawing->network)});
    return scene;
}

} // namespace wayfront
