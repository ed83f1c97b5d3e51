#pragma once

#include "core/graph/metric.h"
#include "core/graph/spot.h"
#include "core/graph/turn_graph.h"

namespace wayfront {

/// An arc of a TurnGraph, or the part of one that a route covers at its beginning or its end.
struct Piece {
    /// With `noArc` it costs nothing.
    ArcId arc = noArc;
    /// Shares of the road's length, in the direction of travel.
    float from = 0;
    float to = 1;
    /// In milliseconds: the delay of the whole arc, and the part of it that this piece has.
    std::uint32_t wholeDelay = 0;
    std::uint32_t delay = 0;

    bool whole() const { return from == 0 && to == 1; }
    double share() const { return arc == noArc ? 0 : static_cast<double>(to) - from; }
    Cost costIn(const Metric& metric) const
    {
        return arc == noArc ? 0 : whole() ? metric.costs[arc] : partOf(metric);
    }

private:
    Cost partOf(const Metric& metric) const;
};

/// A vertex where a search may begin, with the piece that leads there from the source; or one where it may
/// end, with the piece that leads on to the target.
struct Terminal {
    VertexId vertex = noVertex;
    Piece piece;
};

/// All the ways in which one trip joins a SearchGraph.
struct TripEnds {
    std::vector<Terminal> starts;
    std::vector<Terminal> goals;
    /// Routes that pass no vertex, as between two spots of one road.
    std::vector<Piece> direct;
    /// Vertices of the `boundGraph`: every other route passes one of the first, and later one of the second.
    std::vector<VertexId> firstPlaces;
    std::vector<VertexId> lastPlaces;
};

/// What solvers run on: a TurnGraph without the arcs that are closed.
class SearchGraph {
public:
    /// Arcs that are shut at free flow are left out too, unless some trip is `timed`.
    SearchGraph(std::shared_ptr<const TurnGraph> turns, const Edits& edits, bool timed = false);
    SearchGraph(const Network& network, const Graph& graph, Rules rules, const Edits& edits = {});

    const TurnGraph& turns() const { return *turns_; }
    const std::shared_ptr<const TurnGraph>& sharedTurns() const { return turns_; }
    const Graph& graph() const { return open_ ? *open_ : turns_->graph(); }
    /// From end to end.
    bool isOpen(ArcId arc) const { return mayCover(arc, 0, 1); }
    /// Whether routes and their costs are simply those of the network's graph, less its closed roads.
    bool isPlain() const { return turns_->changesNothing(); }

    /// A graph in which no route costs more, for lower bounds. For an edge-based graph it is that of the
    /// junctions, which is several times smaller.
    const Graph& boundGraph() const { return turns_->edgeBased() ? junctionGraph() : graph(); }
    VertexId placeOf(VertexId vertex) const
    {
        return turns_->edgeBased() ? turns_->junctionOf(vertex) : vertex;
    }
    VertexId junctionAt(VertexId place) const
    {
        return turns_->edgeBased() ? place : turns_->junctionOf(place);
    }
    /// The network's own graph, without the roads that are closed.
    const Graph& junctionGraph() const { return openJunctions_ ? *openJunctions_ : turns_->plain(); }

    /// As `metricOf`. A map's time includes the delays.
    Metric metric(const Network& network, std::string_view attribute, const Edits& edits) const;

    /// Reuses the memory of `ends`. A target with no junction gives no goals.
    void findEnds(const Stop& source, const Stop& target, TripEnds& ends) const;
    /// Follows a route that is given by its original arcs. Nothing if it cannot be driven here.
    std::optional<std::vector<Piece>> piecesOf(const Stop& source, const Stop& target,
                                               std::span<const ArcId> arcs) const;

    /// The junctions that can all reach each other: those with a way to the largest strong component and a
    /// way from it.
    std::vector<VertexId> largestComponent() const;

private:
    /// Whether the part of an arc between two shares of its length can be driven.
    bool mayCover(ArcId arc, float from, float to) const
    {
        return closed_.empty() || (!closed_[arc] && (filters_.empty() || !hasFilter(arc, from, to)));
    }
    bool hasFilter(ArcId arc, float from, float to) const;
    /// The spot's share in the direction of an original arc of its road.
    float shareOn(ArcId arc, const Spot& spot) const
    {
        return spot.shareGoing(arc != turns_->arcOf({spot.road}));
    }
    Piece pieceOf(ArcId arc, float from, float to, bool entered) const;
    void findStarts(const Stop& source, TripEnds& ends) const;
    void findGoals(const Stop& source, const Stop& target, TripEnds& ends) const;

    std::shared_ptr<const TurnGraph> turns_;
    /// Empty if none is.
    IdVector<ArcId, bool> closed_;
    /// By original arc.
    std::map<ArcId, std::vector<float>> filters_;
    std::optional<Graph> open_;
    std::optional<Graph> openJunctions_;
};

} // namespace wayfront
