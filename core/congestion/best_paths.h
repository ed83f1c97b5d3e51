#pragma once

#include "core/graph/turn_graph.h"
#include "core/hierarchy/hierarchy.h"

namespace wayfront {

/// The best paths between the same pairs of junctions, again and again as costs change.
class BestPaths {
public:
    using Ends = std::pair<VertexId, VertexId>;
    /// Takes a pair's place and its path, in the network's own arcs. It is not called for a pair with none.
    using Receiver = std::function<void(std::size_t, const std::vector<ArcId>&)>;

    /// The pairs must be sorted.
    BestPaths(TurnGraph turns, const Edits& edits, std::vector<Ends> pairs, const Task& task);

    /// `receive` is called from every thread.
    void find(const IdVector<ArcId, double>& costs, const Receiver& receive, const Task& task) const;

private:
    ArcCosts inTicks(const IdVector<ArcId, double>& costs) const;

    TurnGraph turns_;
    Graph open_;
    std::vector<Ends> pairs_;
    /// Where each source's pairs begin, and the end of the last.
    std::vector<std::size_t> starts_;
    /// Null where one search from each source is quicker.
    std::shared_ptr<const ContractionOrder> order_;
};

} // namespace wayfront
