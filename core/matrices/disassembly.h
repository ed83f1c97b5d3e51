#pragma once

#include "core/graph/metric.h"
#include "core/matrices/observer.h"

#include <wayfront/support/task.h>

namespace wayfront {

/// Urakov and Timeryaev's three parameters.
struct DisassemblyLimits {
    /// d_max: a vertex with more neighbours stays.
    std::size_t maxDegree = std::numeric_limits<std::size_t>::max();
    /// I_max: a vertex stays if removing it would add more edges than this to the graph. It may be negative.
    std::int64_t maxGrowth = std::numeric_limits<std::int64_t>::max();
    /// n_min: the vertices that are left for the micro-solution.
    std::size_t minVertices = 1;
    /// Not the paper's: it stops after looking at this many neighbours.
    double maxSteps = std::numeric_limits<double>::infinity();

    bool operator==(const DisassemblyLimits&) const = default;
};

/// A graph taken apart one vertex at a time, the one with the fewest neighbours first. Removing a vertex
/// joins all its neighbours by shortcuts. Every shortcut is kept, so nothing here depends on costs or
/// directions.
///
/// Vertices are known by their place: first those that were left, which are the core, and then the removed
/// ones in a depth-first order of the elimination tree. So a vertex's neighbours at its removal all have
/// lower places, and the vertices whose ways out all pass it or them follow it in one run.
class Disassembly {
public:
    using Place = std::uint32_t;
    static constexpr Place noPlace = std::numeric_limits<Place>::max();

    /// Whatever the limits, it stops once it has cost more than a search from every vertex would.
    Disassembly(const Graph& graph, const DisassemblyLimits& limits, const Task& task = {},
                AssemblyObserver* observer = nullptr);

    std::size_t size() const { return vertexAt_.size(); }
    std::size_t coreSize() const { return coreSize_; }
    VertexId vertexAt(Place place) const { return vertexAt_[place]; }
    Place placeOf(VertexId vertex) const { return placeOf_[vertex]; }

    /// An edge belongs to its end with the higher place. Those of one place are numbered in a run, by rising
    /// upper end.
    std::size_t edgeCount() const { return upperEnds_.size(); }
    std::size_t firstEdge(Place place) const { return firstEdge_[place]; }
    Place upperEnd(std::size_t edge) const { return upperEnds_[edge]; }
    /// The two must be joined.
    std::size_t edgeBetween(Place lower, Place upper) const;

    /// In the elimination tree, where the core counts as a chain above every root.
    Place parentOf(Place place) const { return parent_[place]; }
    std::size_t depthOf(Place place) const { return depth_[place]; }
    /// The end of the run of places that lie beneath a removed vertex.
    Place subtreeEnd(Place place) const { return subtreeEnd_[place]; }

private:
    std::size_t coreSize_ = 0;
    std::vector<VertexId> vertexAt_;
    IdVector<VertexId, Place> placeOf_;
    std::vector<std::size_t> firstEdge_{0};
    std::vector<Place> upperEnds_;
    std::vector<Place> parent_;
    std::vector<std::uint32_t> depth_;
    std::vector<Place> subtreeEnd_;
};

} // namespace wayfront
