#pragma once

#include "ui/export/report.h"
#include "ui/reports/report_studies.h"
#include "ui/scene/canvas.h"

// The pages that each study has in a report.

namespace wayfront {

/// With the edits marked, no caption, and room enough around its focus to know the place by its streets.
void addMap(Report& report, const Canvas& canvas, const ResolvedScenario& edits, Scene scene,
            double share = 0);

void addTrafficChapter(Report& report, const Canvas& canvas, const ImpactStudy& study);
void addCongestionChapter(Report& report, const Canvas& canvas, const CongestionStudy& study);
/// `delay` may be null.
void addDiversionChapters(Report& report, const Canvas& canvas, const RoadworksStudy& study,
                          const WorksDelay* delay);
void addNeighbourhoodChapter(Report& report, const Canvas& canvas, const NeighbourhoodStudy& study);
void addAccessChapter(Report& report, const Canvas& canvas, const AccessStudy& study);
void addBusChapter(Report& report, const Canvas& canvas, const BusStudy& study);
void addScenariosChapter(Report& report, const std::shared_ptr<const ScenariosStudy>& study);
void addScenarioTable(Report& report, const std::shared_ptr<const ScenariosStudy>& study);

} // namespace wayfront
