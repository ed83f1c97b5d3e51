#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/distance_study.h"

// The scenes that the settings of the two matrices choose among.

namespace wayfront {

/// The path of one cell of the distance matrix, which the study must have stored.
Scene distanceCellScene(const Canvas& canvas, const Graph& graph, const DistanceStudy& study,
                        const DistanceSettings& settings);
/// A numbered pin on each point.
Scene betweenScene(const Canvas& canvas, const BetweenStudy& study);
/// A path for one cell of the reachability matrix.
Scene reachCellScene(const Canvas& canvas, const SearchGraph& streets, const ReachabilitySettings& settings);

/// Adds to the caption of any of these, or of the maps that go with them, who travels.
Scene namingTraveller(Scene scene);

} // namespace wayfront
