#pragma once

#include "ui/studies/closure_study.h"

namespace wayfront {

/// The same trips under each of several scenarios, against one baseline.
struct ScenariosStudy {
    TrafficRequest request;
    /// In the order of the scenarios.
    std::vector<std::shared_ptr<const ImpactStudy>> rows;
    /// For each row, as `queuingInPeakHour`. Empty if no scenario closes a lane.
    std::vector<double> queuing;

    /// That of the network that the study was made from, whose ids are those of its canvas.
    const ImpactStudy& rowOf(const EditedNetwork& edited) const;
};

/// The baseline is that of `edited`. Its own scenario takes the place of one with the same name, or else
/// comes last.
ScenariosStudy studyScenarios(const std::shared_ptr<const EditedNetwork>& edited,
                              std::vector<Scenario> scenarios, TrafficRequest request,
                              const ScenariosStudy* last, const Task& task);

TableWriter scenariosTable(const std::shared_ptr<const ScenariosStudy>& study);

} // namespace wayfront
