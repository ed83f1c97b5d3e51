#pragma once

#include "ui/export/report.h"
#include "ui/scene/canvas.h"
#include "ui/studies/closure_study.h"

namespace wayfront {

/// On light paper, whatever the canvas has.
Report closureReport(const Canvas& canvas, const ImpactStudy& study);

} // namespace wayfront
