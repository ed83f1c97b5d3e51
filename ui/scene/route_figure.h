#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/route_study.h"

namespace wayfront {

/// The panes of a route study, without the marks of the scenario's edits.
Figure routeFigure(const Canvas& canvas, const RouteStudy& study, bool showSearch);

} // namespace wayfront
