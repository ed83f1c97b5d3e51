#pragma once

#include "ui/studies/access_study.h"
#include "ui/studies/bus_study.h"
#include "ui/studies/neighbourhood_study.h"
#include "ui/studies/roadworks_study.h"
#include "ui/studies/scenarios_study.h"

namespace wayfront {

/// What a scenario's report tells of. Each study that is not null gets its pages.
struct ReportStudies {
    std::shared_ptr<const EditedNetwork> edited;
    std::shared_ptr<const ImpactStudy> impact;
    std::shared_ptr<const CongestionStudy> congestion;
    std::shared_ptr<const RoadworksStudy> roadworks;
    std::shared_ptr<const WorksDelay> delay;
    std::shared_ptr<const NeighbourhoodStudy> neighbourhood;
    std::shared_ptr<const AccessStudy> access;
    std::shared_ptr<const BusStudy> buses;
    std::shared_ptr<const ScenariosStudy> scenarios;

    /// Any one that routes the trips. Null if none does.
    const ImpactStudy* traffic() const;
};

/// Whether its roads have capacities that mean something for its traveller.
bool canCongest(const Network& network);

/// The change in traffic, and those of the other studies that are asked for.
ReportStudies studyForReport(const std::set<ClosureStudyKind>& kinds, const ClosureSettings& settings,
                             const StudyInputs& inputs, const std::vector<Scenario>& all, const Task& task);

} // namespace wayfront
