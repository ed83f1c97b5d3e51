#pragma once

#include "app/arguments/invocation.h"
#include "ui/studies/closure_study.h"

namespace wayfront {

/// The keys that a batch has wherever it is reported.
QJsonObject runJson(Invocation& invocation, const DemandStudy& demand, const TrafficRun& run,
                    double prepareSeconds);

/// The totals of a comparison.
QJsonObject impactJson(Invocation& invocation, const ImpactStudy& study);

/// `road`, `name`, `source` and `target`.
QJsonObject arcJson(const Network& network, const Arc& arc);

} // namespace wayfront
