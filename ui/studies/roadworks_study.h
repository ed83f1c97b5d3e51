#pragma once

#include "core/planning/diversion.h"
#include "core/planning/works_delay.h"
#include "ui/studies/closure_study.h"

namespace wayfront {

/// The signed diversions round a scenario's closures.
struct RoadworksStudy {
    std::shared_ptr<const EditedNetwork> edited;
    std::shared_ptr<const RoutingPlan> plan;
    /// One for each closed stretch and direction.
    std::vector<Diversion> diversions;

    const Network& network() const { return edited->network(); }
    const Graph& graph() const { return edited->open->graph; }
    /// By which the scenario keeps its via points.
    std::pair<std::string, std::string> keyOf(const Blockage& blockage) const;
    DiversionVias viasOf(const Blockage& blockage) const;
};

RoadworksStudy studyRoadworks(const StudyInputs& inputs, const Task& task);

/// A scenario's delay, summed over the days and hours of its works.
struct WorksDelay {
    /// The trips are taken for those of a working day's peak hour.
    std::shared_ptr<const ImpactStudy> impact;
    /// With the hours of its closures, if it has none of its own. With no dates, it is one working day.
    WorksPeriod period;
    std::int64_t days = 0;
    double peakHours = 0;
    /// In vehicle-seconds, where lanes are closed.
    double queuing = 0;
    bool closesLanes = false;

    double seconds() const { return impact->impact.extraSeconds * peakHours + queuing; }
};

WorksDelay studyWorksDelay(const RoadworksStudy& works, TrafficRequest request, const WorksDelay* last,
                           const Task& task);

/// The vehicle-seconds that closed lanes add, if the trips are those of a peak hour. Nothing if none is
/// closed.
std::optional<double> queuingInPeakHour(const ImpactStudy& study);

/// A row for each road of each diversion.
TableWriter diversionTable(const std::shared_ptr<const RoadworksStudy>& study);

} // namespace wayfront
