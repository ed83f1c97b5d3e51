#include "travel_times.h"

#include "core/support/core_text.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>

namespace wayfront {
namespace {

/// Leaves room for the slowest drive over every arc, as a PaceClock at its quickest would count it.
double ticksPerSecondFor(const Metric& seconds, const Speeds& speeds, const Edits& edits,
                         std::size_t shutArcs)
{
    double slowest = 1;
    double fastest = 1;
    for (const DayProfile& profile : speeds.profiles) {
        const auto [least, most] = profile.rangeWithin(0, secondsPerDay);
        slowest = std::min(slowest, least);
        fastest = std::max(fastest, most);
    }
    double longest = secondsPerDay * (1 + 2 * static_cast<double>(shutArcs));
    for (const Cost cost : seconds.costs)
        longest += seconds.toUnits(cost) / slowest;
    for (const auto& [way, edit] : edits)
        longest += edit.closedHours.empty() ? 0 : 2 * secondsPerDay;
    const double ticks = std::pow(
        10.0, std::floor(std::log10(static_cast<double>(maxTotalCost) / (longest * fastest / slowest))));
    if (ticks < 1e3)
        throw CoreError<>(
            CoreText::tr("\"%1\" is too large to be taken for seconds at a time of day").arg(seconds.name));
    return std::min(ticks, 1e9);
}

} // namespace

TravelTimes::TravelTimes(const Graph& graph, const Metric& seconds, const Speeds& speeds, const Edits& edits,
                         const std::map<ArcId, Schedule>& shut)
    : freeFlow_{seconds.name, {}, ticksPerSecondFor(seconds, speeds, edits, shut.size())},
      day_(ticksAt(secondsPerDay)),
      hourShift_(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(day_))) - 6)
{
    for (const ArcId arc : graph.arcIds()) {
        freeFlow_.costs.push_back(ticksAt(seconds.toUnits(seconds.costs[arc])));
        profileOf_.push_back(speeds.profileOf[graph.arc(arc).road][graph.arc(arc).reversed]);
    }
    for (const DayProfile& day : speeds.profiles) {
        Profile& profile = profiles_.emplace_back();
        const std::vector<SpeedStep>& steps = day.steps();
        std::size_t hour = 0;
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const Slot slot{index + 1 < steps.size() ? ticksAt(steps[index + 1].start) : day_,
                            steps[index].factor, 1 / steps[index].factor};
            for (; static_cast<Cost>(hour) << hourShift_ < slot.end; ++hour)
                profile.slotAtHour[hour] = static_cast<std::uint32_t>(slots_.size());
            profile.workPerDay += slot.workIn(slot.end - ticksAt(steps[index].start));
            slots_.push_back(slot);
        }
    }
    if (closesSomeHours(edits) || !shut.empty())
        addClosures(graph, edits, shut);
}

void TravelTimes::addClosures(const Graph& graph, const Edits& edits, const std::map<ArcId, Schedule>& shut)
{
    closureOf_.resize(graph.arcCount());
    for (const ArcId arc : graph.arcIds()) {
        const auto own = shut.find(arc);
        Schedule schedule = own == shut.end() ? Schedule() : own->second;
        if (const CarriagewayEdit* edit = editOf(edits, graph.arc(arc)))
            schedule.include({.hours = edit->closedHours});
        if (schedule.isNever())
            continue;
        Closure& closure = closures_.emplace_back(Closure{.atFreeFlow = schedule.atFreeFlow});
        for (const auto [from, until] : schedule.hours) {
            closure.spans.emplace_back(ticksAt(from), until > from ? ticksAt(until) : day_);
            if (until <= from)
                closure.spans.emplace_back(0, ticksAt(until));
        }
        std::ranges::sort(closure.spans);
        closure.allDay = whenOpen(closure.spans, 0) >= day_;
        closureOf_[arc] = static_cast<std::uint32_t>(closures_.size());
    }
}

// Waiting keeps FIFO, which turning travellers away would not.
Cost TravelTimes::whenOpen(const Spans& closed, Cost time) const
{
    const Cost today = time - time % day_;
    for (const Cost midnight : {today, today + day_}) {
        for (const auto& [from, until] : closed)
            time = time >= midnight + from && time < midnight + until ? midnight + until : time;
    }
    return time;
}

Cost TravelTimes::ticksAt(double seconds) const
{
    return std::llround(seconds * freeFlow_.ticksPerUnit);
}

Cost TravelTimes::timeAcrossSlots(const Profile& profile, const Slot* slot, Cost timeOfDay, Cost work) const
{
    for (Cost elapsed = 0;;) {
        const Cost room = slot->end - timeOfDay;
        if (work <= slot->workIn(room))
            return elapsed + std::min(room, slot->timeFor(work));
        work -= slot->workIn(room);
        elapsed += room;
        timeOfDay = slot->end;
        ++slot;
        if (timeOfDay == day_) {
            const Cost wholeDays = (work - 1) / profile.workPerDay;
            work -= wholeDays * profile.workPerDay;
            elapsed += wholeDays * day_;
            timeOfDay = 0;
            slot = &slots_[profile.slotAtHour[0]];
        }
    }
}

} // namespace wayfront
