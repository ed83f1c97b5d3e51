#pragma once

#include "core/graph/geometry.h"
#include "core/graph/ids.h"
#include "core/graph/schedule.h"

#include <map>
#include <string>

// What a map says of travel besides the roads themselves. A reader works it out from tags for one kind of
// traveller, so no algorithm need know of tags or of profiles.

namespace wayfront {

/// From the end of one carriageway, along any others, into the start of the last.
struct Turn {
    Carriageway from;
    Carriageway to;
    std::vector<Carriageway> via;
    Schedule banned = Schedule::always();
};

/// A place where time is lost, such as a traffic signal.
struct Delay {
    Carriageway way;
    /// Of the road's length, in the direction of travel. It is above 0, and 1 at the junction ahead.
    float share = 1;
    float seconds = 0;
};

/// The seconds that a turn takes. A gentler turn than a right angle takes less.
struct TurnTimes {
    /// To the side that traffic keeps to.
    double nearSide = 0;
    double acrossTraffic = 0;
    double turningRound = 0;
    bool keepLeft = false;
    /// From any other road onto a ferry.
    double boarding = 0;

    bool any() const { return nearSide > 0 || acrossTraffic > 0 || turningRound > 0 || boarding > 0; }
};

struct StreetRules {
    std::vector<Turn> bannedTurns;
    /// A route may begin, end or turn round at these, but never pass. Each has the map's word for it.
    std::map<VertexId, std::string> barriers;
    /// Mini-roundabouts and turning circles, in rising order.
    std::vector<VertexId> turningPlaces;
    /// These serve only the beginning and the end of a trip. In rising order.
    std::vector<Carriageway> localOnly;
    std::map<Carriageway, Schedule> shut;
    /// In the order of their carriageways.
    std::vector<Delay> delays;
    TurnTimes turnTimes;

    /// Whether routes may differ from those of the plain graph.
    bool any() const
    {
        return !bannedTurns.empty() || !barriers.empty() || !localOnly.empty() || !shut.empty() ||
               !delays.empty() || turnTimes.any();
    }
    bool isLocalOnly(Carriageway way) const { return std::ranges::binary_search(localOnly, way); }
    std::span<const Delay> delaysOn(Carriageway way) const
    {
        return std::ranges::equal_range(delays, way, {}, &Delay::way);
    }
};

/// Who travels on a map. Edits and speeds by the hour mean other things to a walker than to a driver.
struct Traveller {
    /// The keyword of the profile.
    std::string profile = "basic";
    bool motorised = true;
    bool keepsToOneWays = true;
    /// The speed that is driven, as a share of the limit.
    double shareOfLimit = 1;
    /// Of one who is not motorised.
    double kmh = 0;
    /// Whether a place is a point along a road, and not the nearest junction.
    bool stopsAnywhere = false;
    /// Whether the file tells enough of its roads for profiles to apply.
    bool chosen = false;
    /// The times are a traffic model's, to which the profile adds nothing.
    bool modelsTimes = false;
};

/// The roads of a map that its traveller may not use. They are drawn, but are in no graph.
struct ClosedRoads {
    struct Entry {
        /// The OpenStreetMap way.
        std::string way;
        std::string name;
        /// The tag that closes it, as in "access=private".
        std::string reason;
    };

    std::vector<Entry> entries;
    Polylines shapes;
    /// Every way that other travellers use and this one does not, drawn or not. In rising order.
    std::vector<std::int64_t> ways;
    /// The junctions that are left with no road. They stay, so that their labels go on naming them.
    std::vector<VertexId> junctions;

    bool hasJunction(VertexId junction) const { return std::ranges::binary_search(junctions, junction); }
};

} // namespace wayfront
