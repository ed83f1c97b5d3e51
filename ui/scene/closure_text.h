#pragma once

#include "ui/scene/edit_text.h"
#include "ui/studies/closure_study.h"
#include "ui/text/format.h"

// What is said about the effects of scenarios on traffic: on maps, in panels and on the command line.

namespace wayfront {

/// `text` is the size of `value`. The sign is a true minus, and 0 has none.
QString withSign(double value, const QString& text);
QString formatChange(double count);
QString formatExtra(const Network& network, std::string_view attribute, double amount);

/// As in "812 trips rerouted · +35 h 2 min".
QString impactHeadline(const ImpactStudy& study);
Facts impactFacts(const ImpactStudy& study);

/// Empty unless hours of closure are being ignored, for want of a time of day.
QString ignoredHoursNote(const EditedNetwork& edited, bool timed);

/// Empty unless lanes are closed, which trips at free flow hardly notice.
QString closedLanesNote(const EditedNetwork& edited);

/// Empty unless the edge of the map has a part in the result.
QString gateNote(const ImpactStudy& study);
QString gateNote(const CongestionStudy& study);
QString gateNote(const CriticalStudy& study);

Facts criticalFacts(const CriticalStudy& study);

QString congestionDemandText(const CongestionStudy& study);
QString formatMeanTrip(const Network& network, const TravelTotals& totals);
/// Those who are cut off come first, and the mean trip is of the same vehicles on both sides.
QString congestionHeadline(const CongestionStudy& study, bool withBefore);
/// As in "+74 h in all". Empty if there is nothing to compare.
QString congestionExtraText(const CongestionStudy& study);
/// Whether the roads are so much too full that the times mean nothing.
bool isOverloaded(const CongestionStudy& study);
/// Each is empty if it has nothing to say.
QString overloadNote(const CongestionStudy& study);
QString congestionCountsNote(const CongestionStudy& study);

enum class CongestionSide { before, after };

/// Times and distances are of the vehicles that have a route on both sides.
Facts congestionFacts(const CongestionStudy& study, CongestionSide side);

} // namespace wayfront
