#pragma once

#include "ui/studies/closure_study.h"
#include "ui/text/format.h"

// What is said about scenarios and their effects: on maps, in panels and on the command line.

namespace wayfront {

/// As in "Götaälvbron closed, 07:00–09:00".
QString editTitle(const Network& network, const Edit& edit);

/// Its one edit, or else its name and the number of its edits.
QString scenarioTitle(const Network& network, const Scenario& scenario);

/// `text` is the size of `value`. The sign is a true minus, and 0 has none.
QString withSign(double value, const QString& text);
QString formatChange(double count);
QString formatExtra(const Network& network, std::string_view attribute, double amount);

/// As in "812 trips rerouted · +35 h 2 min".
QString impactHeadline(const ImpactStudy& study);
Facts impactFacts(const ImpactStudy& study);

/// Empty unless hours of closure are being ignored, for want of a time of day.
QString ignoredHoursNote(const EditedNetwork& edited, bool timed);

Facts criticalFacts(const CriticalStudy& study);

QString congestionDemandText(const CongestionStudy& study);
QString formatMeanTrip(const Network& network, const Assignment& assignment);
Facts congestionFacts(const CongestionStudy& study, const Assignment& assignment);

/// For a tooltip: which edit of the scenario closes a road. Empty if none does.
QString closureText(const EditedNetwork& edited, RoadId road);

} // namespace wayfront
