#pragma once

#include "core/congestion/assignment.h"
#include "maps/geo/area_index.h"
#include "routing_settings.h"

namespace wayfront {

/// What the user has come to do. It decides how a click edits, and which studies are offered.
enum class ClosureJob { close, roadworks, area, neighbourhood, affected, scenarios };
enum class ClosureStudyKind {
    impact,
    critical,
    congestion,
    diversions,
    neighbourhood,
    access,
    buses,
    scenarios
};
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

/// The local streets of an area.
struct NeighbourhoodSettings {
    Rings area;
    RoadRank lowestMain = RoadRank::tertiary;

    SettingList list();
    bool operator==(const NeighbourhoodSettings&) const = default;
};

struct NamedPlace {
    /// May be empty.
    QString name;
    Place place;

    bool operator==(const NamedPlace&) const = default;
};

/// Travel times between every junction and the nearest facility.
struct AccessSettings {
    /// Those of the map that count, beside `places`.
    std::optional<FacilityKind> amenity;
    std::vector<NamedPlace> places;
    bool towards = false;
    /// In seconds on a map, and elsewhere in the cost.
    double within = 300;

    SettingList list();
};

/// What a scenario does, by one of several studies.
struct ClosureSettings {
    ClosureJob job = ClosureJob::close;
    ClosureStudyKind study = ClosureStudyKind::impact;
    RoutingSettings routing{.algorithm = Algorithm::hierarchy};
    ImpactSettings impact;
    CriticalSettings critical;
    CongestionSettings congestion;
    NeighbourhoodSettings neighbourhood;
    AccessSettings access;
    /// The one that is shown alone, with its turns numbered, from 0.
    std::optional<std::size_t> diversion;

    SettingList list();
    void suit(const Suggestions& suggestions);
};

} // namespace wayfront
