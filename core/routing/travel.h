#pragma once

#include "core/routing/landmarks.h"
#include "core/routing/pace_clock.h"

// The two ways that a trip's cost can grow. Every router is a template over them, and so works with both.
// A label starts at `origin` and grows by `after`; `reading` turns it into the units of the plan's lower
// bounds.

#include "core/graph/search_graph.h"

#include <optional>

namespace wayfront {

struct FixedTravel {
    const Metric& metric;

    static constexpr Cost origin = 0;
    Cost after(ArcId arc, Cost cost) const { return cost + metric.costs[arc]; }
    Cost after(const Piece& piece, Cost cost) const { return cost + piece.costIn(metric); }
    static Cost reading(Cost cost) { return cost; }
};

struct TimedTravel {
    const TravelTimes& times;
    /// Null if the bounds hold at all times as they are.
    const PaceClock* clock;
    Cost origin;
    bool freeFlow;

    Cost after(ArcId arc, Cost time) const
    {
        return times.arrival(arc, time, times.freeFlow().costs[arc], freeFlow);
    }
    Cost after(const Piece& piece, Cost time) const
    {
        return piece.share() == 0 && piece.delay == 0
                   ? time
                   : times.arrival(piece.arc, time, piece.costIn(times.freeFlow()), freeFlow);
    }

    Cost reading(Cost time) const
    {
        if (!clock)
            return time;
        return freeFlow ? clock->freeFlowReading(time) : clock->reading(time);
    }
};

/// The rule by which a search follows arcs.
template <class Travel>
auto following(const Travel& travel)
{
    return [&travel](Link link, Cost cost) { return std::optional(travel.after(link.arc, cost)); };
}

/// The rule by which it covers the pieces at the ends of a trip.
template <class Travel>
auto covering(const Travel& travel)
{
    return [&travel](const Piece& piece, Cost cost) { return std::optional(travel.after(piece, cost)); };
}

/// A rule for BasicSearch that reads these landmarks, and so can ask for a vertex's row ahead of time.
template <class Rule>
struct LandmarkBound : Rule {
    const Landmarks& landmarks;
    const SearchGraph& streets;

    void prefetch(VertexId vertex) const { landmarks.prefetch(streets.placeOf(vertex)); }
};

template <class Rule>
LandmarkBound<Rule> boundBy(const Landmarks& landmarks, const SearchGraph& streets, Rule rule)
{
    return {rule, landmarks, streets};
}

/// The rule that turns a search into ALT.
template <class Travel>
auto towards(const TripEnds& ends, const SearchGraph& streets, const Landmarks& landmarks,
             const Travel& travel)
{
    return boundBy(
        landmarks, streets,
        [targets = std::span(ends.lastPlaces), &streets, &landmarks, &travel](VertexId vertex, Cost cost) {
            const Cost rest = landmarks.lowerBound(streets.placeOf(vertex), targets);
            return rest == unreachable ? std::nullopt : std::optional(travel.reading(cost) + rest);
        });
}

} // namespace wayfront
