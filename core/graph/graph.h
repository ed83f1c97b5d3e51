#pragma once

#include "core/graph/ids.h"

#include <memory>
#include <span>

namespace wayfront {

struct Network;

struct Arc {
    VertexId tail = noVertex;
    VertexId head = noVertex;
    RoadId road = noRoad;
    /// Runs from the road's `to` to its `from`.
    bool reversed = false;
};

/// An arc as seen from one of its ends.
struct Link {
    VertexId neighbour;
    ArcId arc;
};

/// The links of every vertex in one direction, in flat arrays.
class Adjacency {
public:
    Adjacency() = default;
    /// Lists each arc that is not `closed` at its `at` end, leading to its `towards` end.
    Adjacency(std::size_t vertexCount, const IdVector<ArcId, Arc>& arcs, VertexId Arc::* at,
              VertexId Arc::* towards, const IdVector<ArcId, bool>& closed = {});

    /// The links of `all`, less those of the arcs that are `closed`.
    Adjacency(const Adjacency& all, const IdVector<ArcId, bool>& closed);

    std::span<const Link> operator[](VertexId vertex) const
    {
        return {links_.data() + starts_[toIndex(vertex)], links_.data() + starts_[toIndex(vertex) + 1]};
    }

    std::size_t vertexCount() const { return starts_.size() - 1; }
    /// Those of all vertices.
    std::span<const Link> links() const { return links_; }

private:
    std::vector<std::uint32_t> starts_{0};
    std::vector<Link> links_;
};

enum class OneWays { obey, ignore };

/// What algorithms run on: directed, with loops and parallel arcs allowed. Costs are kept apart, in a Metric.
class Graph {
public:
    Graph() = default;
    /// Arcs are numbered by tail, and otherwise keep their order.
    Graph(std::size_t vertexCount, std::span<const Arc> arcs);
    /// Arcs keep their ids. Those that are `closed`, which may be empty, are listed at neither end.
    Graph(std::size_t vertexCount, IdVector<ArcId, Arc> arcs, const IdVector<ArcId, bool>& closed);
    /// The same arcs as `all`, whose memory it shares. It lists those that `all` does, unless they are
    /// `closed`.
    Graph(const Graph& all, const IdVector<ArcId, bool>& closed);
    explicit Graph(const Network& network, OneWays oneWays = OneWays::obey);

    std::size_t vertexCount() const { return outgoing_.vertexCount(); }
    std::size_t arcCount() const { return arcs_->size(); }
    IdRange<VertexId> vertexIds() const { return IdRange<VertexId>(vertexCount()); }
    IdRange<ArcId> arcIds() const { return arcs_->ids(); }

    const Arc& arc(ArcId id) const { return (*arcs_)[id]; }
    const IdVector<ArcId, Arc>& arcs() const { return *arcs_; }
    /// `noArc` against a one-way road.
    ArcId arcOf(const Network& network, Carriageway way) const;
    /// The one or two arcs of a road of the network that this graph was built from.
    std::vector<ArcId> arcsOf(const Network& network, RoadId road) const;
    const Adjacency& outgoing() const { return outgoing_; }
    const Adjacency& incoming() const { return incoming_; }

private:
    std::shared_ptr<const IdVector<ArcId, Arc>> arcs_ = std::make_shared<IdVector<ArcId, Arc>>();
    Adjacency outgoing_;
    Adjacency incoming_;
};

/// In the order of their roads, which is not that of a Graph's ids.
std::vector<Arc> allArcsOf(const Network& network, OneWays oneWays = OneWays::obey);

} // namespace wayfront
