#pragma once

#include "core/graph/search_graph.h"
#include "core/routing/search.h"

namespace wayfront {

/// The best way that a search has found from the starts of a trip to one of its goals.
template <class Value>
struct Arrival {
    Value value{};
    /// `noVertex` if the route is the piece alone.
    Terminal goal;
};

/// Gives a search its first labels. `cover(piece, value)` is the label after a piece.
template <class Value, class Cover, class Bound>
void startAt(BasicSearch<Value>& search, std::span<const Terminal> terminals, Value origin, Cover&& cover,
             Bound&& bound)
{
    search.clear();
    for (const Terminal& terminal : terminals) {
        if (const std::optional<Value> value = cover(terminal.piece, origin))
            search.addOrigin(terminal.vertex, *value, bound);
    }
}

/// Searches until no better way to a goal can turn up. `keyOf(value)` is what `bound` would give at the
/// target itself. Nothing if there is no way.
template <class Value, class Cover, class KeyOf, class Extend, class Bound, class Observer = SearchObserver>
std::optional<Arrival<Value>> settleGoals(BasicSearch<Value>& search, std::span<const Terminal> goals,
                                          std::span<const Piece> direct, Value origin, Cover&& cover,
                                          KeyOf&& keyOf, Extend&& extend, Bound&& bound,
                                          Observer&& observer = {})
{
    std::optional<Arrival<Value>> best;
    const auto offer = [&](const Terminal& goal, Value before) {
        const std::optional<Value> value = cover(goal.piece, before);
        // As between arcs, a tie is settled so that the route does not depend on the bound.
        if (value &&
            (!best || *value < best->value ||
             (*value == best->value && best->goal.vertex != noVertex && goal.vertex < best->goal.vertex)))
            best = {*value, goal};
    };
    for (const Piece& piece : direct)
        offer({noVertex, piece}, origin);

    const bool finishTies = !std::is_same_v<std::remove_cvref_t<Bound>, NoBound> || goals.size() > 1;
    while (!search.exhausted() && !goals.empty()) {
        if (best && (finishTies ? keyOf(best->value) < search.nextKey() : !(search.nextKey() < best->value)))
            break;
        const VertexId vertex = search.step(extend, bound, observer);
        for (const Terminal& goal : goals) {
            if (goal.vertex == vertex)
                offer(goal, search.valueAt(vertex));
        }
    }
    return best;
}

/// Adds a route's first and last piece to the arcs that a solver found between them.
inline void addEndPieces(std::vector<ArcId>& arcs, const Piece& first, const Piece& last)
{
    if (first.arc != noArc)
        arcs.insert(arcs.begin(), first.arc);
    if (last.arc != noArc)
        arcs.push_back(last.arc);
}

/// The arcs of the route to an arrival, which a search from `starts` has found.
template <class Value, class Cover>
void readRoute(const BasicSearch<Value>& search, const Graph& graph, std::span<const Terminal> starts,
               const Arrival<Value>& arrival, Value origin, Cover&& cover, std::vector<ArcId>& arcs)
{
    Piece first;
    arcs.clear();
    if (arrival.goal.vertex != noVertex) {
        const VertexId root = search.pathTo(graph, arrival.goal.vertex, arcs);
        first = std::ranges::find_if(starts, [&](const Terminal& start) {
                    return start.vertex == root && cover(start.piece, origin) == search.valueAt(root);
                })->piece;
    }
    addEndPieces(arcs, first, arrival.goal.piece);
}

} // namespace wayfront
