#include "report_studies.h"

namespace wayfront {

const ImpactStudy* ReportStudies::traffic() const
{
    return impact      ? impact.get()
           : delay     ? delay->impact.get()
           : scenarios ? scenarios->rows.front().get()
                       : nullptr;
}

bool canCongest(const Network& network)
{
    return network.geographic ? network.traveller.motorised
                              : network.findAttribute(capacityAttribute) != nullptr;
}

ReportStudies studyForReport(const std::set<ClosureStudyKind>& kinds, const ClosureSettings& settings,
                             const StudyInputs& inputs, const std::vector<Scenario>& all, const Task& task)
{
    using enum ClosureStudyKind;
    const TrafficRequest request = trafficRequest(settings.routing.inUse(inputs.network()), inputs);
    ReportStudies studies{inputs.edited, std::make_shared<ImpactStudy>(studyImpact(
                                             inputs.edited, request, nullptr, task.stage(0, 0.1)))};
    if (kinds.contains(diversions)) {
        studies.roadworks = std::make_shared<RoadworksStudy>(studyRoadworks(inputs, task.stage(0.1, 0.15)));
        const WorksDelay routed{studies.impact};
        studies.delay = std::make_shared<WorksDelay>(
            studyWorksDelay(*studies.roadworks, request, &routed, task.stage(0.15, 0.2)));
    }
    if (kinds.contains(neighbourhood))
        studies.neighbourhood = std::make_shared<NeighbourhoodStudy>(
            studyNeighbourhood(settings.neighbourhood, inputs, task.stage(0.2, 0.22)));
    if (kinds.contains(access))
        studies.access =
            std::make_shared<AccessStudy>(studyAccess(settings.access, inputs, task.stage(0.22, 0.24)));
    if (kinds.contains(buses))
        studies.buses = std::make_shared<BusStudy>(studyBuses(inputs, task.stage(0.24, 0.26)));
    if (kinds.contains(scenarios))
        studies.scenarios = std::make_shared<ScenariosStudy>(
            studyScenarios(inputs.edited, all, request, nullptr, task.stage(0.26, 0.4)));
    if (kinds.contains(congestion))
        studies.congestion = std::make_shared<CongestionStudy>(
            studyCongestion(settings.congestion, inputs, nullptr, task.stage(0.4, 1)));
    return studies;
}

} // namespace wayfront
