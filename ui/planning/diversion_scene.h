#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/bus_study.h"
#include "ui/studies/roadworks_study.h"

// These leave the edits to `markEdits`, as the scenes of closures do.

namespace wayfront {

/// All the diversions, or one with its turns numbered. The handle of an arrow is the number of its diversion
/// times that of its via points, plus that of the point.
Scene diversionScene(const Canvas& canvas, const RoadworksStudy& study, std::optional<std::size_t> only = {});

/// All the blocked routes, or one.
Scene busScene(const Canvas& canvas, const BusStudy& study, std::optional<std::size_t> only = {});

} // namespace wayfront
