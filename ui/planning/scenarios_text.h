#pragma once

#include "ui/studies/scenarios_study.h"
#include "ui/text/result_column.h"

namespace wayfront {

/// A scenario's name, and the figures by which it is set beside the others. On a map the distance comes last.
std::vector<ResultColumn> scenarioColumns(const std::shared_ptr<const ScenariosStudy>& study);

/// Sentences that say what those figures count.
QString scenariosMeaning(const ScenariosStudy& study);

} // namespace wayfront
