#pragma once

#include "ui/studies/demand_study.h"
#include "ui/text/format.h"

namespace wayfront {

// What is said about demand: on maps, in panels and on the command line.

/// How many trips there are and where they come from. It says so when they are synthetic, and when some are
/// left out. `amount` is as in "500 vehicles", and by default counts the trips.
QString demandText(const DemandStudy& study, const QString& amount = {});
/// For `Scene::caveat`. Empty if the trips are a survey.
QString demandCaveat(const DemandStudy& study);
Facts demandFacts(const DemandStudy& study);
/// How the files were read, as in "o to d, counted by car_driver".
QString readingText(const Demand& demand);
/// A sentence for each kind of zone or place that is left out, with the trips that they hold.
QStringList leftOutNotes(const DemandStudy& study);
QString zoneStateText(ZoneTotals::State state);

/// For a report: how far the trips can be trusted.
QStringList demandAssumptions(const DemandStudy& study);

/// For its first page: what the trips are, and how far they were checked against counts.
QString demandTrustText(const DemandStudy& study);

} // namespace wayfront
