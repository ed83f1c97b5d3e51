#pragma once

#include "core/graph/network.h"
#include "core/routing/trip.h"

namespace wayfront {

/// One of the nearly equal parts of a count. Those of a whole count are whole.
double shareOf(double count, std::size_t part, std::size_t parts);

/// Turns a flow between two of a model's zones into trips between their nodes. Each zone's nodes take turns,
/// so that no single junction carries a zone. The network must outlive it.
class ZoneTrips {
public:
    explicit ZoneTrips(const Network& network);

    bool has(std::string_view zone) const { return zones_.contains(zone); }
    /// `flow` has all but its ends.
    void add(const Trip& flow, std::string_view from, std::string_view to, std::vector<Trip>& trips);

private:
    struct Zone {
        std::vector<VertexId> nodes;
        std::size_t departures = 0;
        std::size_t arrivals = 0;
    };

    std::map<std::string_view, Zone> zones_;
};

} // namespace wayfront
