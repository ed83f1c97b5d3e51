#pragma once

#include "ui/export/report.h"
#include "ui/reports/report_studies.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// What a scenario is and does, for people who have not seen the program: a first page that stands alone, a
/// chapter for each study, and the assumptions. It is on light paper, whatever the canvas has.
Report scenarioReport(const Canvas& canvas, const ReportStudies& studies, const Task& task = {});

} // namespace wayfront
