#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/structure_study.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// By the thesis's readings on a map, and by their names in graph theory elsewhere.
QString structureTitle(const Network& network, StructureKind kind);
QString shapeTitle(BicliqueShape shape);

/// Each kind in its own style. Over the heatmap of `traffic`, only blocks and the busiest others are drawn.
Scene bicliqueScene(const Canvas& canvas, const BicliqueStudy& study, const BicliqueChoice& choice,
                    const TrafficStudy* traffic, const Task& task = {});

/// How many of the chosen bicliques lie in each hexagon of a grid.
Scene densityScene(const Canvas& canvas, const BicliqueStudy& study, const BicliqueChoice& choice);

/// Picks out one biclique, with its two sides told apart.
void addOneBiclique(Scene& scene, const Canvas& canvas, const BicliqueStudy& study, std::size_t index);

/// The outline of a 2x2, along its roads and anticlockwise.
std::vector<Point> blockOutline(const Drawing& drawing, const BicliqueStudy& study, std::size_t index);

} // namespace wayfront
