#pragma once

#include "core/graph/edits.h"
#include "maps/scenario/road_key.h"

namespace wayfront {

enum class EditKind {
    close,
    /// `value` is km/h on a map, and elsewhere the new cost.
    speed,
    /// Only in the direction of each key, which turns a one-way road round if need be.
    oneWay,
    /// A two-way road between the ends of the one key. `value` is seconds on a map, and elsewhere the cost.
    add
};

inline constexpr double maxEditValue = 1e15;

/// One thing that the user did, to any number of roads.
struct Edit {
    EditKind kind = EditKind::close;
    std::vector<RoadKey> roads;
    /// For a closure or a speed: only in the direction of each key.
    bool oneDirection = false;
    /// For a closure.
    std::optional<Hours> hours;
    double value = 0;
    /// It was made by a street's name, and so holds too for the parts of that street that only other
    /// travellers use.
    bool wholeStreet = false;

    bool operator==(const Edit&) const = default;
};

inline std::string newRoadId(const std::string& from, const std::string& to)
{
    return "new:" + from + '-' + to;
}

Edit newRoadEdit(const Network& network, VertexId from, VertexId to, double cost);

/// With keys for the roads of a whole street that it was made without, by a traveller who had no use for
/// them.
Edit widened(Edit edit, const Network& network);

struct Scenario {
    QString name;
    std::vector<Edit> edits;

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
