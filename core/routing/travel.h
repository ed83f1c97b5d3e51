#pragma once

#include "core/routing/landmarks.h"
#include "core/routing/pace_clock.h"

// The two ways that a trip's cost can grow. Every router is a template over them, and so works with both.
// A label starts at `origin` and grows by `after`; `reading` turns it into the units of the plan's lower
// bounds.

#include <optional>

namespace wayfront {

struct FixedTravel {
    const ArcCosts& costs;

    static constexpr Cost origin = 0;
    Cost after(ArcId arc, Cost cost) const { return cost + costs[arc]; }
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
        return freeFlow ? time + times.freeFlow().costs[arc] : times.arrival(arc, time);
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

/// The rule that turns a search into ALT.
template <class Travel>
auto towards(VertexId target, const Landmarks& landmarks, const Travel& travel)
{
    return boundBy(landmarks, [target, &landmarks, &travel](VertexId vertex, Cost cost) {
        const Cost rest = landmarks.lowerBound(vertex, target);
        return rest == unreachable ? std::nullopt : std::optional(travel.reading(cost) + rest);
    });
}

} // namespace wayfront
