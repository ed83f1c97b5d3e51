#pragma once

#include "core/graph/metric.h"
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
    TravelTimes(const Graph& graph, const Metric& seconds, const Speeds& speeds, const Edits& edits = {});

    /// The same times in this object's ticks, which are nanoseconds where those fit.
    const Metric& freeFlow() const { return freeFlow_; }
    Cost ticksAt(double seconds) const;
    std::uint32_t profileOf(ArcId arc) const { return profileOf_[arc]; }

    Cost arrival(ArcId arc, Cost entry) const
    {
        if (!closedSpans_.empty() && closureOf_[arc] > 0)
            entry = whenOpen(closedSpans_[closureOf_[arc] - 1], entry);
        const Cost timeOfDay = entry < day_ ? entry : entry % day_;
        const Profile& profile = profiles_[profileOf_[arc]];
        const Slot* slot = &slots_[profile.slotAtHour[static_cast<std::size_t>(timeOfDay >> hourShift_)]];
        while (slot->end <= timeOfDay)
            ++slot;
        const Cost work = freeFlow_.costs[arc];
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

    void addClosedHours(const Graph& graph, const Edits& edits);
    Cost whenOpen(const Spans& closed, Cost time) const;
    Cost timeAcrossSlots(const Profile& profile, const Slot* slot, Cost timeOfDay, Cost work) const;

    Metric freeFlow_;
    Cost day_ = 0;
    int hourShift_ = 0;
    std::vector<Slot> slots_;
    std::vector<Profile> profiles_;
    IdVector<ArcId, std::uint32_t> profileOf_;
    std::vector<Spans> closedSpans_;
    /// Counting from 1; 0 is none.
    IdVector<ArcId, std::uint32_t> closureOf_;
};

} // namespace wayfront
