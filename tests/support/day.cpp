#include "day.h"

#include <cmath>

namespace wayfront::test {

std::shared_ptr<Speeds> randomSpeeds(Random& random, std::size_t roads)
{
    auto speeds = std::make_shared<Speeds>();
    for (int profile = 0; profile < 4; ++profile) {
        std::vector<SpeedStep> steps(random.below(30));
        for (SpeedStep& step : steps)
            step = {static_cast<int>(random.below(secondsPerDay)), 0.1 + 1.9 * random.unit()};
        speeds->profiles.emplace_back(steps);
    }
    for (std::size_t road = 0; road < roads; ++road)
        speeds->profileOf.push_back(
            {static_cast<std::uint32_t>(random.below(4)), static_cast<std::uint32_t>(random.below(4))});
    return speeds;
}

long double drive(const DayProfile& profile, long double entry, long double freeFlowSeconds)
{
    const auto& steps = profile.steps();
    for (auto day = static_cast<long>(entry / secondsPerDay);; ++day) {
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const long double end =
                day * secondsPerDay + (index + 1 < steps.size() ? steps[index + 1].start : secondsPerDay);
            if (end <= entry)
                continue;
            if (freeFlowSeconds <= (end - entry) * steps[index].factor)
                return entry + freeFlowSeconds / steps[index].factor;
            freeFlowSeconds -= (end - entry) * steps[index].factor;
            entry = end;
        }
    }
}

} // namespace wayfront::test
