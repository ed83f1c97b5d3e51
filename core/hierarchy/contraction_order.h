#pragma once

#include "core/graph/metric.h"
#include "core/graph/simple_graph.h"
#include "core/hierarchy/assembly_observer.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// Urakov and Timeryaev's three parameters.
struct ContractionLimits {
    /// d_max: a vertex with more neighbours stays.
    std::size_t maxDegree = std::numeric_limits<std::size_t>::max();
    /// I_max: a vertex stays if contracting it would add more edges than this to the graph. It may be
    /// negative.
    std::int64_t maxGrowth = std::numeric_limits<std::int64_t>::max();
    /// n_min: this many vertices stay in the core, where distances are found by Dijkstra's algorithm.
    std::size_t minVertices = 1;
    /// The paper has no such limit. Contraction stops after it has looked at this many neighbours.
    double maxSteps = std::numeric_limits<double>::infinity();

    bool operator==(const ContractionLimits&) const = default;
};

/// The order in which the vertices of a graph are contracted, with the edges that this leaves. To contract a
/// vertex is to remove it and to join all of its neighbours to each other; the vertex with the fewest
/// neighbours goes first. Urakov and Timeryaev call this disassembly. Every edge is kept, so nothing here
/// depends on costs or directions.
///
/// A vertex is known by its rank, and a vertex that is contracted later is said to lie above. Papers on
/// contraction hierarchies count ranks from the bottom. Here rank 0 is the top, because the matrix of all
/// distances is filled from the top down, in the order of memory. The vertices that were never contracted are
/// the core, and come first. The rest follow in a depth-first order of the elimination tree, in which the
/// parent of a vertex is the nearest of its neighbours above. So every subtree has consecutive ranks.
class ContractionOrder {
public:
    using Rank = std::uint32_t;
    static constexpr Rank noRank = std::numeric_limits<Rank>::max();

    /// Whatever the limits, it stops once it has cost more than a search from every vertex would.
    ContractionOrder(const Graph& graph, const ContractionLimits& limits, const Task& task = {},
                     AssemblyObserver* observer = nullptr);

    /// Contracts no vertex before all those of lower tiers.
    ContractionOrder(Neighbours neighbours, const IdVector<VertexId, std::uint8_t>& tiers,
                     const ContractionLimits& limits, const Task& task);
    /// For a graph in which each vertex of that of `groups`, which has no core, has become several. `groupOf`
    /// says which.
    ContractionOrder(const ContractionOrder& groups, const IdVector<VertexId, VertexId>& groupOf);

    std::size_t size() const { return vertexAt_.size(); }
    std::size_t coreSize() const { return coreSize_; }
    VertexId vertexAt(Rank rank) const { return vertexAt_[rank]; }
    Rank rankOf(VertexId vertex) const { return rankOf_[vertex]; }

    /// Each edge is stored at its lower end. The edges of one vertex have consecutive numbers, and are sorted
    /// by the rank of their upper ends.
    std::size_t edgeCount() const { return upperEnds_.size(); }
    std::size_t firstEdge(Rank rank) const { return firstEdge_[rank]; }
    Rank upperEnd(std::size_t edge) const { return upperEnds_[edge]; }
    /// There must be an edge between the two. `upper` has the smaller rank.
    std::size_t edgeBetween(Rank lower, Rank upper) const;

    /// In the elimination tree, where the core counts as a chain above every root.
    Rank parentOf(Rank rank) const { return parent_[rank]; }
    std::size_t depthOf(Rank rank) const { return depth_[rank]; }
    /// The first rank after the subtree of a contracted vertex.
    Rank subtreeEnd(Rank rank) const { return subtreeEnd_[rank]; }
    /// Whether one contracted vertex is the other, or an ancestor of it.
    bool isAbove(Rank upper, Rank lower) const { return upper <= lower && lower < subtreeEnd_[upper]; }

private:
    class Contractor;

    void arrange(Contractor& contractor);

    std::size_t coreSize_ = 0;
    std::vector<VertexId> vertexAt_;
    IdVector<VertexId, Rank> rankOf_;
    std::vector<std::size_t> firstEdge_{0};
    std::vector<Rank> upperEnds_;
    std::vector<Rank> parent_;
    std::vector<std::uint32_t> depth_;
    std::vector<Rank> subtreeEnd_;
};

} // namespace wayfront
