#pragma once

#include "ui/studies/edited_network.h"

// What is said about scenarios and their edits: on maps, in panels and on the command line.

namespace wayfront {

/// As in "Götaälvbron closed, 07:00–09:00".
QString editTitle(const Network& network, const Edit& edit);
/// As in "between 12th Avenue and 20th Avenue · 319 m of carriageway". Empty off a map.
QString editPlace(const EditedNetwork& edited, const Edit& edit, const ResolvedScenario::Match& match);
/// Each edit with its place, and then any that no longer match the network.
QStringList editLines(const EditedNetwork& edited, const ResolvedScenario& scenario);

/// The name that the user gave it; or else its one edit, or the number of its edits.
QString scenarioTitle(const Network& network, const Scenario& scenario);
/// Empty if it has neither dates nor hours.
QString worksText(const WorksPeriod& works);
/// Empty unless its works stand for some hours only, which figures of traffic take no notice of.
QString worksHoursNote(const Scenario& scenario);
/// As in "against Flood". Empty for the network as it stands.
QString baselineText(const EditedNetwork& edited);

/// For a tooltip: which edit of the scenario closes a road. Empty if none does.
QString closureText(const EditedNetwork& edited, RoadId road);

} // namespace wayfront
