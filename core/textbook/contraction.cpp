#include "contraction.h"

#include <algorithm>
#include <map>

namespace wayfront::textbook {
namespace {

/// A witness that is missed only costs a needless shortcut. No graph that is drawn as a figure has this many
/// vertices, so there the searches are complete.
constexpr std::size_t mostSettledForWitness = 250;

/// The graph as it shrinks.
class RemainingGraph {
public:
    struct Way {
        Arc arc;
        Cost cost = unreachable;
        VertexId middle = noVertex;
    };

    explicit RemainingGraph(std::size_t vertexCount) : out(vertexCount), neighbours(vertexCount) {}

    void offer(const Way& way)
    {
        if (Way& held = out[way.arc.tail][way.arc.head]; way.cost < held.cost)
            held = way;
        neighbours[way.arc.tail].insert(way.arc.head);
        neighbours[way.arc.head].insert(way.arc.tail);
    }

    /// Moves the ways into and out of a vertex to `kept`.
    void remove(VertexId vertex, std::vector<Way>& kept)
    {
        for (const VertexId other : neighbours[vertex]) {
            neighbours[other].erase(vertex);
            for (const auto& [tail, head] : {std::pair(vertex, other), std::pair(other, vertex)}) {
                if (const auto way = out[tail].extract(head))
                    kept.push_back(way.mapped());
            }
        }
    }

    /// Dijkstra's algorithm around `avoided`, until it has settled `target` or all that is within `limit`.
    Cost witness(VertexId source, VertexId target, VertexId avoided, Cost limit) const
    {
        std::map<VertexId, Cost> distances{{source, 0}};
        std::set<std::pair<Cost, VertexId>> queue{{0, source}};
        for (std::size_t settled = 0; !queue.empty() && settled < mostSettledForWitness; ++settled) {
            const auto [distance, u] = queue.extract(queue.begin()).value();
            if (u == target || distance > limit)
                break;
            for (const auto& [v, way] : out[u]) {
                Cost& known = distances.try_emplace(v, unreachable).first->second;
                if (v != avoided && distance + way.cost < known) {
                    queue.erase({known, v});
                    known = distance + way.cost;
                    queue.emplace(known, v);
                }
            }
        }
        return distances.try_emplace(target, unreachable).first->second;
    }

    void bypass(VertexId vertex, std::uint32_t rank, bool symmetric, const Observer& tell)
    {
        for (const VertexId from : neighbours[vertex]) {
            const auto in = out[from].find(vertex);
            if (in == out[from].end())
                continue;
            for (const auto& [to, onward] : out[vertex]) {
                if (to == from || (symmetric && to < from))
                    continue;
                const Cost cost = in->second.cost + onward.cost;
                const Cost other = witness(from, to, vertex, cost);
                if (cost < other)
                    offer({{from, to}, cost, vertex});
                if (cost < other && symmetric)
                    offer({{to, from}, cost, vertex});
                tell({cost < other ? Event::Kind::improve : Event::Kind::refuse, to, from, noArc, cost, other,
                      rank});
            }
        }
    }

    IdVector<VertexId, std::map<VertexId, Way>> out;
    IdVector<VertexId, std::set<VertexId>> neighbours;
};

} // namespace

ContractionHierarchy::ContractionHierarchy(const Graph& graph, const ArcCosts& costs, bool symmetric,
                                           const Observer& tell)
    : rank_(graph.vertexCount())
{
    RemainingGraph remaining(graph.vertexCount());
    for (const ArcId id : graph.arcIds()) {
        if (graph.arc(id).tail != graph.arc(id).head)
            remaining.offer({graph.arc(id), costs[id]});
    }
    const auto entryOf = [&](VertexId vertex) {
        return std::pair(remaining.neighbours[vertex].size(), vertex);
    };
    std::set<std::pair<std::size_t, VertexId>> queue;
    for (const VertexId vertex : graph.vertexIds())
        queue.insert(entryOf(vertex));
    tell({Event::Kind::start});

    std::vector<RemainingGraph::Way> ways;
    for (std::uint32_t rank = 0; !queue.empty(); ++rank) {
        const auto [degree, vertex] = queue.extract(queue.begin()).value();
        rank_[order_.emplace_back(vertex)] = rank;
        tell({.kind = Event::Kind::take, .vertex = vertex, .value = static_cast<Cost>(degree), .part = rank});
        for (const VertexId other : remaining.neighbours[vertex])
            queue.erase(entryOf(other));
        remaining.bypass(vertex, rank, symmetric, tell);
        remaining.remove(vertex, ways);
        for (const VertexId other : remaining.neighbours[vertex])
            queue.insert(entryOf(other));
    }

    std::ranges::sort(ways, {}, [](const auto& way) { return std::pair(way.arc.tail, way.arc.head); });
    std::vector<Arc> arcs;
    IdVector<ArcId, bool> descends;
    for (const RemainingGraph::Way& way : ways) {
        arcs.push_back(way.arc);
        costs_.push_back(way.cost);
        middle_.push_back(way.middle);
        descends.push_back(rank_[way.arc.head] < rank_[way.arc.tail]);
    }
    graph_ = Graph(graph.vertexCount(), arcs);
    upward_ = Graph(graph_, descends);
    descends.flip();
    downward_ = Graph(graph_, descends);
}

void ContractionHierarchy::query(VertexId source, VertexId target, TwoSearches& state,
                                 const Observer& tell) const
{
    searchBothWays(upward_.outgoing(), downward_.incoming(), costs_, source, target, StopRule::eachKey, state,
                   tell);
}

std::vector<ArcId> ContractionHierarchy::unpack(std::span<const ArcId> arcs) const
{
    const auto arcBetween = [this](VertexId tail, VertexId head) {
        return std::ranges::find(graph_.outgoing()[tail], head, &Link::neighbour)->arc;
    };
    std::vector<ArcId> plain;
    for (std::vector<ArcId> left(arcs.rbegin(), arcs.rend()); !left.empty();) {
        const ArcId next = left.back();
        left.pop_back();
        if (const VertexId middle = middle_[next]; middle == noVertex)
            plain.push_back(next);
        else
            left.insert(left.end(), {arcBetween(middle, graph_.arc(next).head),
                                     arcBetween(graph_.arc(next).tail, middle)});
    }
    return plain;
}

} // namespace wayfront::textbook
