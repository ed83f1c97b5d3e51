#pragma once

#include "core/bicliques/enumeration.h"
#include "core/graph/graph.h"
#include "core/graph/network.h"

namespace wayfront {

/// `junctions` passes over every vertex that only joins two pieces of one road. `carriageways` also makes one
/// junction of those that lie close together on a dual carriageway or a roundabout of a map.
enum class Simplification { none, junctions, carriageways };

/// The graph in which bicliques are looked for, and the roads that its edges stand for. Vertices keep their
/// ids, and those that are passed over or merged have no edges.
class JunctionGraph {
public:
    JunctionGraph(const Network& network, const Graph& graph, Simplification simplification);

    const Graph& graph() const { return graph_; }
    /// All the roads between the two sides.
    std::vector<RoadId> roadsOf(Side first, Side second) const;
    /// One way between two neighbours, whichever way its roads may be driven.
    std::vector<Carriageway> wayBetween(VertexId from, VertexId to) const;

    struct Edge {
        VertexId from = noVertex;
        VertexId to = noVertex;
        std::vector<Carriageway> way;
        /// Those that run beside a part of the way.
        std::vector<RoadId> parallel;
    };

private:
    Graph graph_;
    /// By the road ids of `graph_`. Empty if those are the network's own.
    std::vector<Edge> edges_;
};

} // namespace wayfront
