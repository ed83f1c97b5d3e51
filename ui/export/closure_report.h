#pragma once

#include "ui/document/closure_study.h"
#include "ui/export/report.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// On light paper, whatever the canvas has.
Report closureReport(const Canvas& canvas, const ImpactStudy& study);

} // namespace wayfront
