#pragma once

#include "core/graph/edits.h"

namespace wayfront {

/// A network's graph with its banned turns built in, so that no algorithm need know of them.
///
/// A road with a ban at its end leads into a copy of that junction, which has only the ways out that are
/// allowed. Such a junction, and a zone, also gets a copy with no way out, where routes to it end. Copies of
/// vertices and arcs are numbered after the originals, so whatever is indexed by this graph's ids can be
/// indexed by the network's too.
class TurnGraph {
public:
    /// `graph` is the network's, and must outlive this. Zones hold whether or not bans do.
    TurnGraph(const Network& network, const Graph& graph, bool obeyBans);

    const Graph& graph() const { return split_ ? *split_ : *plain_; }
    /// The same, but no vertex lists an arc that is closed.
    Graph without(const Edits& edits) const;

    ArcId original(ArcId arc) const
    {
        return toIndex(arc) < plain_->arcCount() ? arc : copiedArcs_[toIndex(arc) - plain_->arcCount()];
    }

    VertexId junctionOf(VertexId vertex) const
    {
        return toIndex(vertex) < plain_->vertexCount() || vertex == noVertex
                   ? vertex
                   : copiedVertices_[toIndex(vertex) - plain_->vertexCount()];
    }

    /// The vertex to search for, on a trip between two junctions.
    VertexId goalOf(VertexId source, VertexId target) const
    {
        return arrivals_.empty() || source == target ? target : arrivals_[target];
    }

    /// The junctions that can all reach each other in `open`, which is `graph` or one `without` some arcs:
    /// those with a way to its largest strong component and a way from it.
    std::vector<VertexId> largestComponent(const Graph& open) const;

private:
    VertexId addCopy(VertexId junction);

    const Graph* plain_;
    std::optional<Graph> split_;
    std::vector<VertexId> copiedVertices_;
    std::vector<ArcId> copiedArcs_;
    IdVector<VertexId, VertexId> arrivals_;
};

} // namespace wayfront
