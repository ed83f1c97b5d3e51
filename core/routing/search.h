#pragma once

#include "core/graph/metric.h"
#include "core/routing/search_queue.h"

#include <optional>

namespace wayfront {

/// Why an arc gave its head no label.
enum class Refusal : std::uint8_t { forbidden, noBetter, leadsNowhere };

/// The events of a search. Derive from it and hide those of interest: the calls are resolved when compiled.
struct SearchObserver {
    /// The vertex has its first label, or a better one.
    void labelled(VertexId /*vertex*/, ArcId /*by*/) {}
    /// The vertex's label is final.
    void settled(VertexId /*vertex*/, ArcId /*by*/) {}
    void refused(VertexId /*vertex*/, ArcId /*by*/, Refusal /*why*/) {}
};

/// Follows arcs at a fixed cost each.
struct FixedCosts {
    const ArcCosts& costs;
    std::optional<Cost> operator()(Link link, Cost cost) const { return cost + costs[link.arc]; }
};

/// Takes vertices in order of their labels alone, as Dijkstra's algorithm does.
struct NoBound {
    template <class Value>
    std::optional<Value> operator()(VertexId /*vertex*/, Value value) const
    {
        return value;
    }
};

/// Dijkstra's algorithm and A*, one vertex at a time. Every router is this class with other rules:
///
/// - `extend(link, value)` is the label after following a link, or nothing if it must not be followed.
/// - `bound(vertex, value)` is the label plus a consistent lower bound on what remains, or nothing if the
///   vertex leads nowhere.
///
/// Of equally good ways into a vertex the lowest arc wins, so a route does not depend on the bound that
/// found it (arcs that cost nothing aside). Reuse the object: starting again takes constant time.
template <class Value>
class BasicSearch {
public:
    explicit BasicSearch(const Adjacency& adjacency)
        : adjacency_(&adjacency), labels_(adjacency.vertexCount())
    {
    }

    template <class Bound = NoBound>
    void start(VertexId origin, Value value = {}, Bound&& bound = {})
    {
        clear();
        addOrigin(origin, value, bound);
    }

    /// For a search from several origins: call this, and then `addOrigin` for each.
    void clear()
    {
        if (round_ >= std::numeric_limits<std::uint32_t>::max() - 3) {
            labels_.assign(labels_.size(), {});
            round_ = 0;
        }
        round_ += 2;
        settledCount_ = 0;
        queue_.clear();
    }

    template <class Bound = NoBound>
    void addOrigin(VertexId origin, Value value, Bound&& bound = {})
    {
        if (labelled(origin) && !(value < valueAt(origin)))
            return;
        if (const std::optional<Value> key = bound(origin, value)) {
            labels_[origin] = {value, noArc, round_};
            queue_.push(*key, origin);
        }
    }

    bool exhausted() const { return queue_.empty(); }
    /// No vertex that is still unsettled has a lower key. The search must not be exhausted.
    Value nextKey() const { return queue_.leastKey(); }

    /// Takes one entry off the queue. Returns the vertex that it settled, or `noVertex` if the entry was
    /// stale.
    template <class Extend, class Bound = NoBound, class Observer = SearchObserver>
    VertexId step(Extend&& extend, Bound&& bound = {}, Observer&& observer = {})
    {
        const VertexId vertex = queue_.pop();
        if (settled(vertex))
            return noVertex;
        labels_[vertex].round = round_ + 1;
        ++settledCount_;
        observer.settled(vertex, labels_[vertex].parent);

        if constexpr (requires { bound.prefetch(vertex); }) {
            for (const Link link : (*adjacency_)[vertex])
                bound.prefetch(link.neighbour);
        }
        const Value value = labels_[vertex].value;
        for (const Link link : (*adjacency_)[vertex]) {
            const std::optional<Value> offer = extend(link, value);
            if (!offer) {
                observer.refused(link.neighbour, link.arc, Refusal::forbidden);
                continue;
            }
            Label& label = labels_[link.neighbour];
            if (label.round < round_ || *offer < label.value) {
                if (const std::optional<Value> key = bound(link.neighbour, *offer)) {
                    label = {*offer, link.arc, round_};
                    queue_.push(*key, link.neighbour);
                    observer.labelled(link.neighbour, link.arc);
                } else {
                    observer.refused(link.neighbour, link.arc, Refusal::leadsNowhere);
                }
                continue;
            }
            if (*offer == label.value && value < *offer && link.arc < label.parent && label.parent != noArc)
                label.parent = link.arc;
            observer.refused(link.neighbour, link.arc, Refusal::noBetter);
        }
        return vertex;
    }

    /// Settles every vertex whose key is at most `limit`.
    template <class Extend, class Bound = NoBound, class Observer = SearchObserver>
    void settleWithin(Value limit, Extend&& extend, Bound&& bound = {}, Observer&& observer = {})
    {
        while (!exhausted() && !(limit < nextKey()))
            step(extend, bound, observer);
    }

    /// Searches until `target` is settled. Returns whether it was reached.
    template <class Extend, class Bound = NoBound, class Observer = SearchObserver>
    bool settle(VertexId target, Extend&& extend, Bound&& bound = {}, Observer&& observer = {})
    {
        // Under a bound, a vertex that ties with the target may still offer a lower arc into the route.
        constexpr bool finishTies = !std::is_same_v<std::remove_cvref_t<Bound>, NoBound>;
        while (!exhausted()) {
            if (settled(target) && (!finishTies || *bound(target, valueAt(target)) < nextKey()))
                break;
            step(extend, bound, observer);
        }
        return settled(target);
    }

    bool labelled(VertexId vertex) const { return labels_[vertex].round >= round_; }
    bool settled(VertexId vertex) const { return labels_[vertex].round > round_; }
    Value valueAt(VertexId vertex) const { return labels_[vertex].value; }
    ArcId parentArc(VertexId vertex) const { return labels_[vertex].parent; }
    std::size_t settledCount() const { return settledCount_; }

    /// The arcs between the origin and a labelled vertex, in the order they are driven. Returns that origin.
    VertexId pathTo(const Graph& graph, VertexId vertex, std::vector<ArcId>& arcs) const
    {
        const bool forward = adjacency_ == &graph.outgoing();
        arcs.clear();
        for (ArcId arc = parentArc(vertex); arc != noArc; arc = parentArc(vertex)) {
            arcs.push_back(arc);
            vertex = forward ? graph.arc(arc).tail : graph.arc(arc).head;
        }
        if (forward)
            std::ranges::reverse(arcs);
        return vertex;
    }

private:
    struct Label {
        Value value{};
        ArcId parent = noArc;
        /// Equal to `round_` once labelled, and one more once settled.
        std::uint32_t round = 0;
    };

    const Adjacency* adjacency_;
    IdVector<VertexId, Label> labels_;
    SearchQueue<Value, VertexId> queue_;
    std::uint32_t round_ = 2;
    std::size_t settledCount_ = 0;
};

using Search = BasicSearch<Cost>;

} // namespace wayfront
