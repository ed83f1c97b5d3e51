#pragma once

#include "core/graph/edits.h"
#include "core/graph/spot.h"
#include "maps/geo/area_index.h"
#include "maps/profile.h"
#include "maps/scenario/road_key.h"

#include <QDate>

#include <set>

namespace wayfront {

enum class EditKind {
    close,
    /// `value` is km/h on a map, and elsewhere the new cost.
    speed,
    /// Only in the direction of each key, which turns a one-way road round if need be.
    oneWay,
    /// A two-way road between the ends of the one key. `value` is seconds on a map, and elsewhere the cost.
    add,
    /// Closes one lane.
    lane,
    /// A modal filter `at` a point of the one key's road. Walkers and cyclists pass it.
    filter
};

inline constexpr double maxEditValue = 1e15;

/// What a flood or an event closes: every road that lies in some polygons or crosses them, whoever travels.
struct ClosedArea {
    Rings rings;
    bool keepBridges = false;
    /// With their ramps.
    bool keepMotorways = false;
    /// The ids of roads in it that were opened again.
    std::set<std::string> spared;

    bool operator==(const ClosedArea&) const = default;
};

/// One thing that the user did, to any number of roads.
struct Edit {
    EditKind kind = EditKind::close;
    std::vector<RoadKey> roads;
    /// For a closure, a lane or a speed: only in the direction of each key.
    bool oneDirection = false;
    /// For a closure.
    std::optional<Hours> hours;
    double value = 0;
    /// It was made by a street's name, and so holds too for the parts of that street that only other
    /// travellers use.
    bool wholeStreet = false;
    /// For a closure, whose `roads` then follow from it.
    std::optional<ClosedArea> area;
    Point at;
    /// Those whom a closure or a filter lets through.
    std::set<Profile> except;

    bool letsThrough(Profile profile) const;

    bool operator==(const Edit&) const = default;
};

inline std::string newRoadId(const std::string& from, const std::string& to)
{
    return "new:" + from + '-' + to;
}

Edit newRoadEdit(const Network& network, VertexId from, VertexId to, double cost);

/// The roads are empty if there is none in the area.
Edit areaEdit(const Network& network, ClosedArea area);
Edit filterEdit(const Network& network, const Spot& spot);

/// With keys for the roads of a whole street or an area that it was made without, by a traveller who had no
/// use for them.
Edit widened(Edit edit, const Network& network);

/// When a scenario's edits stand, for the total of their delay.
struct WorksPeriod {
    /// Both or neither are valid.
    QDate first;
    QDate last;
    /// Nothing is day and night.
    std::optional<Hours> hours;
    bool weekends = true;

    bool operator==(const WorksPeriod&) const = default;
};

/// The points that a diversion has been dragged to, in the order that it passes them.
using DiversionVias = std::array<std::optional<Point>, 3>;

struct Scenario {
    QString name;
    std::vector<Edit> edits;
    WorksPeriod works;
    /// By the labels of the two ends of the closed stretch, in the direction of travel.
    std::map<std::pair<std::string, std::string>, DiversionVias> vias;
    /// For its report.
    QString title;
    QString notes;

    /// Whether the user has named it.
    bool hasOwnName() const;

    bool operator==(const Scenario&) const = default;
};

/// There is always at least one, and no two have one name.
struct Scenarios {
    std::vector<Scenario> all{{Tr::tr("Scenario 1"), {}}};
    std::size_t active = 0;
    /// What the active one is compared with. Nothing is the network as it stands.
    std::optional<std::size_t> baseline;

    const Scenario& current() const { return all[active]; }
    Scenario& current() { return all[active]; }
    Scenario before() const { return baseline ? all[*baseline] : Scenario(); }
    /// `wanted`, with a number after it if that is taken.
    QString freeName(const QString& wanted) const;

    bool operator==(const Scenarios&) const = default;
};

} // namespace wayfront
