#pragma once

#include "core/congestion/assignment.h"
#include "routing_settings.h"

namespace wayfront {

enum class ClosureStudyKind { impact, critical, congestion };
enum class ImpactView { change, sideBySide };
enum class CongestionView { load, sideBySide, change };

/// The same trips before and after a scenario's edits.
struct ImpactSettings {
    ImpactView map = ImpactView::change;

    SettingList list();
};

/// The roads whose closure would do most harm.
struct CriticalSettings {
    std::size_t top = 10;
    /// What a trip that loses its route counts as, in the units of the cost.
    std::optional<double> cutOffCost;

    SettingList list();
    bool operator==(const CriticalSettings&) const = default;
};

/// The equilibrium at which no driver can do better.
struct CongestionSettings {
    CongestionView map = CongestionView::load;
    /// Its edits and its choice of turn restrictions are not settings, and come from the project.
    AssignmentOptions assignment;

    SettingList list();
};

/// What a scenario does to traffic, by one of three studies.
struct ClosureSettings {
    ClosureStudyKind study = ClosureStudyKind::impact;
    RoutingSettings routing{.algorithm = Algorithm::hierarchy};
    ImpactSettings impact;
    CriticalSettings critical;
    CongestionSettings congestion;

    SettingList list();
    void suit(const Suggestions& suggestions);
};

} // namespace wayfront
