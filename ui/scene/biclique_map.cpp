#include "biclique_map.h"

#include "structure_scene.h"

namespace wayfront {

BicliqueMap mapBicliques(const std::shared_ptr<const OpenNetwork>& open, const Canvas& canvas,
                         const BicliqueSettings& settings, const std::shared_ptr<const BicliqueStudy>& study,
                         const std::shared_ptr<const TrafficStudy>& traffic, const Task& task)
{
    BicliqueMap map;
    map.study =
        study ? study : std::make_shared<BicliqueStudy>(studyBicliques(*open, settings, task.stage(0, 0.5)));
    if (PlanCache plans(open); settings.map == BicliqueView::overTraffic)
        map.traffic =
            traffic ? traffic : std::make_shared<TrafficStudy>(studyTraffic(plans, {}, task.stage(0.5, 1)));
    map.choice = std::make_shared<BicliqueChoice>(chooseBicliques(
        *open, *map.study, settings, map.traffic ? &map.traffic->runs.front().traffic.flow : nullptr, task));
    map.scene = settings.map == BicliqueView::density
                    ? densityScene(canvas, *map.study, *map.choice)
                    : bicliqueScene(canvas, *map.study, *map.choice, map.traffic.get(), task);
    return map;
}

} // namespace wayfront
