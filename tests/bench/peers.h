#pragma once

#include "core/bicliques/enumeration.h"
#include "core/graph/hypergraph.h"
#include "core/routing/trip.h"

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

    /// A full search, and the sum of its finite distances.
    Cost sumOfDistances(VertexId source);
    /// A breadth-first search from every vertex.
    std::uint64_t reachablePairs() const;

private:
    struct Data;
    std::unique_ptr<Data> data_;
};

struct Input;

/// The unit of the batch benchmarks: one random trip by Boost's Dijkstra, in the quicker of its two forms.
class BoostQuery {
public:
    /// The input must be plain.
    explicit BoostQuery(const Input& input);
    /// Timed afresh on each call, as the machine's speed drifts.
    double seconds();

private:
    ArcCosts costs_;
    BoostPeer peer_;
    std::vector<Trip> trips_;
};

/// The concepts with no empty side. The count is partial if it is not done within `seconds`.
Enumerated textbookCloseByOne(const Hypergraph& hypergraph, double seconds);

} // namespace wayfront::bench
