#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// Draws a batch, on a scale that reaches at least to `ceiling`.
using TrafficPainter = std::function<Figure(const TrafficStudy& study, double ceiling)>;

/// Draws batches as the settings ask, with the scenario's edits and without landmarks. It holds all that it
/// needs, so it serves the screen and the frames of an animation alike.
TrafficPainter trafficPainter(const std::shared_ptr<const Canvas>& canvas,
                              const std::shared_ptr<const EditedNetwork>& edited,
                              const TrafficSettings& settings);

} // namespace wayfront
