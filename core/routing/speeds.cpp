#include "speeds.h"

#include "core/graph/network.h"

#include <stdexcept>

namespace wayfront {
namespace {

/// From 0 at night to 1 at the peaks.
double rushAt(double hour)
{
    const auto hump = [hour](double peak, double width) {
        return std::exp(-std::pow((hour - peak) / width, 2));
    };
    const double daytime = 0.35 * std::exp(-std::pow((hour - 13.5) / 7, 6));
    return daytime + (1 - daytime) * std::max(hump(8, 1.25), hump(17, 1.6));
}

} // namespace

DayProfile::DayProfile(std::vector<SpeedStep> steps) : steps_(std::move(steps))
{
    for (const SpeedStep& step : steps_) {
        if (const bool valid = step.start >= 0 && step.start < secondsPerDay &&
                               step.factor >= slowestFactor && step.factor <= fastestFactor;
            !valid)
            throw std::invalid_argument(
                "a speed step needs a time within the day, and a factor from 0.001 to 100");
    }
    std::ranges::stable_sort(steps_, {}, &SpeedStep::start);
    if (steps_.empty() || steps_.front().start > 0)
        steps_.insert(steps_.begin(), {0, steps_.empty() ? 1 : steps_.back().factor});
}

std::size_t DayProfile::stepAt(double secondsOfDay) const
{
    const auto after =
        std::ranges::upper_bound(steps_, static_cast<int>(secondsOfDay), {}, &SpeedStep::start);
    return static_cast<std::size_t>(after - steps_.begin()) - 1;
}

double DayProfile::factorAt(double seconds) const
{
    return steps_[stepAt(std::fmod(seconds, secondsPerDay))].factor;
}

std::pair<double, double> DayProfile::rangeWithin(double from, double to) const
{
    const double start = std::fmod(from, secondsPerDay);
    const std::size_t first = stepAt(start);
    std::pair range(steps_[first].factor, steps_[first].factor);
    for (std::size_t next = first + 1; next < first + steps_.size(); ++next) {
        const SpeedStep& step = steps_[next % steps_.size()];
        if (step.start + (next < steps_.size() ? 0 : secondsPerDay) >= start + (to - from))
            break;
        range = {std::min(range.first, step.factor), std::max(range.second, step.factor)};
    }
    return range;
}

Speeds withAddedRoads(Speeds speeds, const Network& network)
{
    const auto freeFlow = static_cast<std::uint32_t>(speeds.profiles.size());
    speeds.profileOf.resize(network.roads.size() - network.addedRoads.size());
    for (const RoadId twin : network.addedRoads)
        speeds.profileOf.push_back(twin == noRoad ? std::array{freeFlow, freeFlow} : speeds.profileOf[twin]);
    if (std::ranges::count(network.addedRoads, noRoad) > 0)
        speeds.profiles.emplace_back();
    return speeds;
}

Speeds illustrativeSpeeds(const Network& network)
{
    constexpr std::array<double, roadRankCount> lossAtPeak{0.5, 0.45, 0.38, 0.3, 0.15};
    constexpr int stepSeconds = 15 * 60;
    Speeds speeds{.illustrative = true};
    for (const double loss : lossAtPeak) {
        std::vector<SpeedStep> steps;
        for (int start = 0; start < secondsPerDay; start += stepSeconds)
            steps.push_back({start, std::round(100 * (1 - loss * rushAt(start / 3600.0))) / 100});
        speeds.profiles.emplace_back(std::move(steps));
    }
    constexpr auto steady = static_cast<std::uint32_t>(roadRankCount);
    for (const Road& road : network.roads) {
        const auto profile = static_cast<std::uint32_t>(
            road.roadClass == RoadClass::none ? RoadRank::secondary : rankOf(road.roadClass));
        const bool slows = network.traveller.motorised && road.roadClass != RoadClass::ferry;
        if (!slows && speeds.profiles.size() == steady)
            speeds.profiles.emplace_back();
        speeds.profileOf.push_back(slows ? std::array{profile, profile} : std::array{steady, steady});
    }
    return speeds;
}

} // namespace wayfront
