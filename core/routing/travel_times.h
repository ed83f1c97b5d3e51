#pragma once

#include "core/graph/metric.h"
#include "core/graph/turn_graph.h"
#include "core/routing/speeds.h"

namespace wayfront {

/// When a traveller who enters an arc leaves it. Times are ticks after the first midnight.
///
/// Speed changes on the road, at the moment that a step begins. So leaving later never arrives earlier
/// (FIFO), which length over the speed at entry would not give. The sums are whole numbers, so rounding keeps
/// that too.
class TravelTimes {
public:
    /// `seconds` are the free-flow times. Throws std::invalid_argument if they are too large to be seconds.
    TravelTimes(const Graph& graph, const Metric& seconds, const Speeds& speeds, const Edits& edits = {},
                const std::map<ArcId, Schedule>& shut = {});

    /// The same times in this object's ticks, which are nanoseconds where those fit.
    const Metric& freeFlow() const { return freeFlow_; }
    Cost ticksAt(double seconds) const;
    std::uint32_t profileOf(ArcId arc) const { return profileOf_[arc]; }

    bool shutsAnyArc() const { return !closures_.empty(); }
    /// An arc that is shut for the whole of a trip cannot be left out, as other trips may use it. It takes
    /// this long instead, so a route that costs as much and has such an arc is no route.
    Cost neverTicks() const { return 2 * day_; }
    bool isNeverOpen(ArcId arc, bool atFreeFlow) const
    {
        const Closure* closure = closureOn(arc);
        return closure && (atFreeFlow ? closure->atFreeFlow : closure->allDay);
    }

    Cost arrival(ArcId arc, Cost entry) const { return arrival(arc, entry, freeFlow_.costs[arc], false); }

    /// For a part of the arc that takes `work` ticks at free flow.
    Cost arrival(ArcId arc, Cost entry, Cost work, bool atFreeFlow) const
    {
        if (const Closure* closure = closureOn(arc))
            entry = isNeverOpen(arc, atFreeFlow) ? entry + neverTicks()
                    : atFreeFlow                 ? entry
                                                 : whenOpen(closure->spans, entry);
        if (atFreeFlow)
            return entry + work;
        const Cost timeOfDay = entry < day_ ? entry : entry % day_;
        const Profile& profile = profiles_[profileOf_[arc]];
        const Slot* slot = &slots_[profile.slotAtHour[static_cast<std::size_t>(timeOfDay >> hourShift_)]];
        while (slot->end <= timeOfDay)
            ++slot;
        const Cost room = slot->end - timeOfDay;
        return entry + (work <= slot->workIn(room) ? std::min(room, slot->timeFor(work))
                                                   : timeAcrossSlots(profile, slot, timeOfDay, work));
    }

private:
    /// Work is the road still to be covered, in ticks of free-flow time.
    struct Slot {
        Cost end;
        double factor;
        double inverse;

        // NOLINTBEGIN(bugprone-incorrect-roundings): never negative, and llround is a library call.
        Cost workIn(Cost time) const { return static_cast<Cost>(static_cast<double>(time) * factor + 0.5); }
        Cost timeFor(Cost work) const { return static_cast<Cost>(static_cast<double>(work) * inverse + 0.5); }
        // NOLINTEND(bugprone-incorrect-roundings)
    };

    struct Profile {
        /// Where to begin looking. These "hours" are a power of two of ticks, so that no division is needed.
        std::array<std::uint32_t, 64> slotAtHour;
        Cost workPerDay;
    };

    /// Within one day, in order of their starts.
    using Spans = std::vector<std::pair<Cost, Cost>>;

    struct Closure {
        Spans spans;
        bool allDay = false;
        bool atFreeFlow = false;
    };

    const Closure* closureOn(ArcId arc) const
    {
        return closures_.empty() || closureOf_[arc] == 0 ? nullptr : &closures_[closureOf_[arc] - 1];
    }
    void addClosures(const Graph& graph, const Edits& edits, const std::map<ArcId, Schedule>& shut);
    Cost whenOpen(const Spans& closed, Cost time) const;
    Cost timeAcrossSlots(const Profile& profile, const Slot* slot, Cost timeOfDay, Cost work) const;

    Metric freeFlow_;
    Cost day_ = 0;
    int hourShift_ = 0;
    std::vector<Slot> slots_;
    std::vector<Profile> profiles_;
    IdVector<ArcId, std::uint32_t> profileOf_;
    std::vector<Closure> closures_;
    /// Counting from 1; 0 is none.
    IdVector<ArcId, std::uint32_t> closureOf_;
};

} // namespace wayfront
