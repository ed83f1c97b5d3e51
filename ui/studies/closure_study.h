#pragma once

#include "core/congestion/assignment.h"
#include "core/traffic/critical.h"
#include "core/traffic/impact.h"
#include "ui/settings/closure_settings.h"
#include "ui/studies/edited_network.h"
#include "ui/studies/traffic_study.h"

// What a scenario does to traffic, as both the window and the command line ask for it. Each study may be
// given the last of its kind, and takes from that whatever still holds.

namespace wayfront {

struct ImpactStudy {
    std::shared_ptr<const EditedNetwork> edited;
    std::shared_ptr<const TrafficStudy> baseline;
    Impact impact;
    /// Of giving the plan the edits. With the time of `impact.after`, that is the whole update.
    double prepareSeconds = 0;
    std::vector<VertexId> placesCutOff;
    /// Each street once, by the arc that changes most.
    std::vector<ArcId> gains;
    std::vector<ArcId> losses;

    const TrafficRun& before() const { return baseline->runs.front(); }
    double updateSeconds() const { return prepareSeconds + impact.after.traffic.seconds; }
    double changeOn(ArcId arc) const
    {
        return static_cast<double>(impact.after.traffic.flow[arc]) -
               static_cast<double>(before().traffic.flow[arc]);
    }
};

ImpactStudy studyImpact(const std::shared_ptr<const EditedNetwork>& edited, TrafficRequest request,
                        const ImpactStudy* last, const Task& task);

struct CriticalStudy {
    std::shared_ptr<const EditedNetwork> edited;
    /// With the scenario's edits.
    std::shared_ptr<const TrafficStudy> traffic;
    CriticalSettings settings;
    Criticality criticality;
    double seconds = 0;
};

CriticalStudy studyCritical(const std::shared_ptr<const EditedNetwork>& edited, TrafficRequest request,
                            const CriticalSettings& settings, const CriticalStudy* last, const Task& task);

struct CongestionStudy {
    std::shared_ptr<const EditedNetwork> edited;
    DemandStudy demand;
    /// Without edits.
    AssignmentOptions options;
    /// They are one and the same if the scenarios do not differ.
    std::shared_ptr<const Assignment> before;
    std::shared_ptr<const Assignment> after;
    AssignmentChange change;
    /// Each street once, by its arc with most volume for its capacity.
    std::vector<ArcId> fullest;
    /// The same, by the arc whose load rises most.
    std::vector<ArcId> fuller;

    bool compares() const { return before != after; }
    /// The flows at the counts, without the edits. Nothing if there are no counts, or the baseline has edits.
    std::optional<Agreement> againstCounts() const;
};

/// The equilibrium with the edits, while it is still being looked for.
struct CongestionDraft {
    /// It has no `after`, and a `before` only if the scenarios differ. It can serve as the last study.
    std::shared_ptr<const CongestionStudy> soFar;
    /// It has only its links, its volumes and its gaps.
    Assignment now;
};

/// Told a few times a second, on the thread of the study.
using DraftListener = std::function<void(CongestionDraft)>;

CongestionStudy studyCongestion(const CongestionSettings& settings, const StudyInputs& inputs,
                                const CongestionStudy* last, const Task& task,
                                const DraftListener& onDraft = {});

TableWriter impactTable(const std::shared_ptr<const ImpactStudy>& study);
/// A row for each trip, where `impactTable` has one for each arc.
TableWriter tripChangeTable(const std::shared_ptr<const ImpactStudy>& study);
TableWriter criticalTable(const std::shared_ptr<const CriticalStudy>& study);
TableWriter congestionTable(const std::shared_ptr<const CongestionStudy>& study);

} // namespace wayfront
