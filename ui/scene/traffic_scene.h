#pragma once

#include "ui/scene/heat_scene.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// The demand, the departure and the limits.
QString conditionsText(const Network& network, const TrafficStudy& study, const TrafficRun& run);

/// A heatmap for each flow, without titles, all on one scale, which reaches at least to `ceiling`.
Figure flowScenes(const Canvas& canvas, const Graph& graph, const std::vector<const Flow*>& flows,
                  HeatStyle style, double ceiling);

/// A heatmap for each run, all on one scale, which reaches at least to `ceiling`.
Figure trafficFigure(const Canvas& canvas, const QString& title, const TrafficStudy& study, HeatStyle style,
                     double ceiling = 0, bool withLandmarks = true);

/// The roads that are busy in both runs of a study, or in only one.
Scene trunkScene(const Canvas& canvas, const TrafficStudy& study);

/// Where the trips that use one road come from and go to, for each run.
Figure roadUsersFigure(const Canvas& canvas, const TrafficStudy& study, RoadId road,
                       const std::vector<RoadUsers>& users, HeatStyle style);

/// How much longer each road takes than at free flow. The scale is that of the whole day.
Scene slowdownScene(const Canvas& canvas, const Graph& graph, const Speeds& speeds, double timeOfDay,
                    HeatStyle style);

/// Adds the last of AdaHeuris's placings, and shows which landmark moved to make it, and from where.
void addPlacing(Scene& scene, std::span<const LandmarkPlacing> placings);

/// Puts the areas of a demand beneath the roads of a scene.
void addDemandAreas(Scene& scene, const Demand& demand);

} // namespace wayfront
