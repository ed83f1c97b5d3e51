#pragma once

#include <wayfront/routing/trip.h>

#include <memory>

namespace wayfront::bench {

/// Boost.Graph at its best: a compressed sparse row graph, and searches that stop at the target.
class BoostPeer {
public:
    BoostPeer(const Graph& graph, const ArcCosts& costs, const ArcCosts& resource);
    ~BoostPeer();
    BoostPeer(const BoostPeer&) = delete;
    BoostPeer& operator=(const BoostPeer&) = delete;

    /// Either of Boost's two forms of Dijkstra's algorithm, with the path read back.
    Cost shortest(const Trip& trip, bool colourMap);
    /// r_c_shortest_paths, which takes labels cheapest first. Nothing if it is not done within `seconds`.
    std::optional<Cost> constrained(const Trip& trip, Cost limit, double seconds);

private:
    struct Data;
    std::unique_ptr<Data> data_;
};

} // namespace wayfront::bench
