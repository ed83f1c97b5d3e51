#pragma once

#include "core/graph/edits.h"

namespace wayfront {

/// Which of a network's rules a TurnGraph builds in.
enum class Rules {
    all,
    exceptBannedTurns,
    /// For teaching, where the search must run on the very graph that is drawn.
    none
};

inline Rules rulesWith(bool turnRestrictions)
{
    return turnRestrictions ? Rules::all : Rules::exceptBannedTurns;
}

/// A network's graph with its rules built in, so that no algorithm need know of them.
///
/// A vertex stands for being at a junction, with as much of the way there as decides where one may go next.
/// Where turns take time or some are banned, that is the arc just driven, and the graph is *edge-based*: each
/// of its arcs is a turn and the road after it. One ban is enough, since a route would otherwise dodge it by
/// turning round at any junction beyond. Elsewhere junctions keep their ids, and only those at a barrier, a
/// zone or a road for local traffic have copies.
///
/// Copies of arcs are numbered after the originals, so whatever is indexed by this graph's arcs can be
/// indexed by the network's too. In an edge-based graph no vertex lists an original, which serves to begin a
/// route.
class TurnGraph {
public:
    /// `graph` is the network's, and must outlive this.
    TurnGraph(const Network& network, const Graph& graph, Rules rules);

    const Graph& plain() const { return *plain_; }
    /// It lists every place to turn round that closures could make; a SearchGraph has only those that exist.
    const Graph& graph() const { return split_ ? *split_ : *plain_; }
    bool edgeBased() const { return edgeBased_; }
    /// Whether routes and their costs are simply those of the network's graph.
    bool changesNothing() const { return !split_ && delays_.empty() && shut_.empty(); }

    ArcId original(ArcId arc) const
    {
        return toIndex(arc) < plain_->arcCount() ? arc : copiedArcs_[toIndex(arc) - plain_->arcCount()];
    }
    VertexId junctionOf(VertexId vertex) const
    {
        return split_ && vertex != noVertex ? junctions_[vertex] : vertex;
    }
    /// In an edge-based graph: the original arc that has just been driven.
    ArcId arcInto(VertexId vertex) const { return arcsInto_[vertex]; }
    /// Calls `visit(vertex)` for each that stands for the junction.
    template <class Visit>
    void forEachAt(VertexId junction, Visit&& visit) const
    {
        if (!split_) {
            visit(junction);
            return;
        }
        for (std::size_t index = firstAt_[toIndex(junction)]; index < firstAt_[toIndex(junction) + 1];
             ++index)
            visit(verticesAt_[index]);
    }
    /// Where a route from the junction begins, unless the graph is edge-based.
    VertexId departureFrom(VertexId junction) const
    {
        return departures_.empty() ? junction : departures_[junction];
    }
    /// Where a route is once it has begun with this original arc.
    VertexId afterBeginningWith(ArcId arc) const { return split_ ? beginnings_[arc] : plain_->arc(arc).head; }
    /// Of the junctions, if the graph is edge-based and of a map.
    std::span<const Point> positions() const { return positions_; }
    /// Whether stops may lie along roads, as on a map.
    bool knowsRoads() const { return !arcsOfRoads_.empty(); }
    /// An original arc of a map. Against a one-way road, that of the twin which a scenario adds, or `noArc`.
    ArcId arcOf(Carriageway way) const { return arcsOfRoads_[way.road][way.reversed]; }

    /// In milliseconds: the turn into the arc, and all that holds a traveller up along it.
    std::uint32_t delayOf(ArcId arc) const { return delays_.empty() ? 0 : delays_[arc]; }
    /// The part of that which lies after one share of the road, up to another.
    std::uint32_t delayBetween(ArcId arc, float from, float to) const;
    /// The arcs that are shut at some times.
    const std::map<ArcId, Schedule>& shut() const { return shut_; }

    /// Whether the arc turns round where there is no room for it unless all the other ways on are closed.
    bool isLastResort(ArcId arc) const { return !lastResorts_.empty() && lastResorts_[arc]; }
    /// Those of them that may not be taken until some road is closed. It is empty if there are none.
    const IdVector<ArcId, bool>& needlessTurns() const { return needlessTurns_; }
    /// Whether such an arc may be taken, when `isClosed(original)` tells which roads are closed.
    template <class IsClosed>
    bool isCornered(ArcId arc, IsClosed&& isClosed) const
    {
        const ArcId back = original(arc);
        return std::ranges::all_of(plain_->outgoing()[plain_->arc(back).tail], [&](Link link) {
            // A road that is open at some hours only is no way on for most who come to it. Nor is one for
            // local traffic, to one who is only passing through.
            return link.arc == back || isClosed(link.arc) || isShutAtFreeFlow(link.arc) ||
                   (isLocal(link.arc) && !isLocal(back));
        });
    }

private:
    class Builder;

    bool isLocal(ArcId arc) const { return !local_.empty() && local_[arc]; }

    bool isShutAtFreeFlow(ArcId arc) const
    {
        const auto found = shut_.find(arc);
        return found != shut_.end() && found->second.atFreeFlow;
    }

    const Graph* plain_;
    std::optional<Graph> split_;
    bool edgeBased_ = false;
    std::vector<Point> positions_;
    std::vector<ArcId> copiedArcs_;
    IdVector<VertexId, VertexId> junctions_;
    IdVector<VertexId, ArcId> arcsInto_;
    std::vector<std::uint32_t> firstAt_;
    std::vector<VertexId> verticesAt_;
    IdVector<VertexId, VertexId> departures_;
    IdVector<ArcId, VertexId> beginnings_;
    IdVector<RoadId, std::array<ArcId, 2>> arcsOfRoads_;
    IdVector<ArcId, std::uint32_t> delays_;
    std::vector<Delay> roadDelays_;
    std::map<ArcId, Schedule> shut_;
    IdVector<ArcId, bool> lastResorts_;
    IdVector<ArcId, bool> needlessTurns_;
    IdVector<ArcId, bool> local_;
};

} // namespace wayfront
