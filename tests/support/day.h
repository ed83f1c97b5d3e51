#pragma once

#include "core/routing/speeds.h"
#include "core/support/random.h"

#include <memory>

namespace wayfront::test {

/// A few profiles with steep steps, both up and down, dealt out to the directions of the roads.
std::shared_ptr<Speeds> randomSpeeds(Random& random, std::size_t roads);

/// Drives a road one step of the day at a time, in long doubles. It shares no code with TravelTimes.
long double drive(const DayProfile& profile, long double entry, long double freeFlowSeconds);

} // namespace wayfront::test
