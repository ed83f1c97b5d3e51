#pragma once

#include "ui/scene/scene.h"

// Which streets of a map a result names, and on what stretch. Off a map, these functions do nothing.

namespace wayfront {

/// Names the streets with the greatest values, up or down, where each has its greatest. `figureOf` words
/// that value.
void nameGreatest(Scene& scene, const Graph& graph, const IdVector<ArcId, double>& values,
                  const std::function<QString(double)>& figureOf);

/// Names the streets of a route, the longest first, after any that the scene names already.
void nameStreetsAlong(Scene& scene, const Graph& graph, std::span<const ArcId> arcs);

} // namespace wayfront
