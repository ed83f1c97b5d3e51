#pragma once

#include <cmath>

namespace wayfront {

/// A round distance between the ticks of an axis that runs from 0 to `highest`, which gives it two to five.
inline double tickInterval(double highest)
{
    const double power = std::pow(10.0, std::floor(std::log10(highest / 4)));
    if (highest <= 8 * power)
        return 2 * power;
    return power * (highest <= 20 * power ? 5 : 10);
}

} // namespace wayfront
