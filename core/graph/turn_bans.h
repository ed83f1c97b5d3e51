#pragma once

#include "core/graph/graph.h"
#include "core/graph/network.h"

#include <set>

namespace wayfront {

/// Follows a route arc by arc, and tells when it completes a banned turn. A ban may be of any length, and
/// bans may overlap.
class TurnBans {
public:
    /// The last arcs of a route: as many as might be the beginning of a ban, and at least one.
    using History = std::vector<ArcId>;

    /// Bans nothing.
    TurnBans() = default;
    TurnBans(const Network& network, const Graph& graph);

    bool empty() const { return bans_.empty(); }
    bool anyBeginsWith(ArcId arc) const { return !begins_.empty() && begins_[arc]; }
    /// Moves `history` on by one arc, and returns when that is banned.
    Schedule advance(History& history, ArcId next) const;

private:
    std::map<History, Schedule> bans_;
    std::set<History> beginnings_;
    IdVector<ArcId, bool> begins_;
};

} // namespace wayfront
