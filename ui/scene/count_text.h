#pragma once

#include "ui/studies/demand_study.h"
#include "ui/text/format.h"

// What is said about counts, and how a demand agrees with them: on maps, in panels and on the command line.

namespace wayfront {

QString formatR2(const Agreement& agreement);
QString wholePercent(double share);
/// Whether a fit fails to foretell the counts that were held out of it.
bool isPoorFit(const DemandStudy& study);

/// What the figures are, as in "all_motor_vehicles, 2008 to 2016, 8% of a day".
QString countsText(const Counts& counts);
QString siteTitle(const Network& network, const CountSite& site, const SiteMatch& match);
/// Which directions of which road a site counts, or why it counts none.
QString matchText(const Network& network, const SiteMatch& match);
/// A few lines: what a site counts, and what the model has there.
QString siteText(const Network& network, const DemandStudy& study, std::size_t site);
Facts agreementFacts(const Agreement& agreement);
/// As in "R² 0.93, GEH under 5 at 91%".
QString agreementText(const Agreement& agreement);
/// Each stage of a check with its heading: the demand as it is, or before the fit, after it and left out of
/// it.
std::vector<std::pair<QString, Agreement>> agreementsOf(const DemandStudy& study);
/// Empty unless something about the check should give pause.
QStringList checkNotes(const DemandStudy& study);

} // namespace wayfront
