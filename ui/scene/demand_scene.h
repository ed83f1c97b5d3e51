#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/demand_study.h"

namespace wayfront {

/// Where trips begin and end: zones with their desire lines, weighted places, or an estimate's homes and
/// gates.
Scene demandScene(const Canvas& canvas, const QString& title, const DemandStudy& study);

/// Each count, by how the demand's flow compares with it. The study must have a check.
Scene countScene(const Canvas& canvas, const QString& title, const DemandStudy& study);

/// Where a site is drawn.
Point pointOfSite(const CountSite& site);

} // namespace wayfront
