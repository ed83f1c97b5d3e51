#pragma once

#include "core/graph/ids.h"
#include "core/graph/schedule.h"

#include <array>
#include <string>

namespace wayfront {

struct Network;

inline constexpr double slowestFactor = 0.001;
inline constexpr double fastestFactor = 100;

/// From `start`, in seconds after midnight, a road is driven at `factor` times its free-flow speed.
struct SpeedStep {
    int start = 0;
    double factor = 1;
};

/// One road's speed through a day that repeats.
class DayProfile {
public:
    /// Each step holds until the next, and the last wraps round to the first. No steps mean free flow.
    /// Throws std::invalid_argument for a time outside the day, or a factor outside the limits above.
    explicit DayProfile(std::vector<SpeedStep> steps = {});

    /// In order, and the first starts at 0.
    const std::vector<SpeedStep>& steps() const { return steps_; }
    double factorAt(double seconds) const;
    /// The least and the greatest factor from one time up to a later one, which may be past midnight.
    std::pair<double, double> rangeWithin(double from, double to) const;

private:
    std::size_t stepAt(double secondsOfDay) const;

    std::vector<SpeedStep> steps_;
};

/// The day profile of each direction of each road.
struct Speeds {
    std::vector<DayProfile> profiles;
    /// Indices into `profiles`: forward, then reversed.
    IdVector<RoadId, std::array<std::uint32_t, 2>> profileOf;
    /// Made up, and to be labelled so wherever a result is shown.
    bool illustrative = false;
    /// Otherwise, where they came from.
    std::string source;

    const DayProfile& of(RoadId road, bool reversed) const { return profiles[profileOf[road][reversed]]; }
};

/// The speeds of a network before roads were added to it. A new road is at free flow, and one that runs
/// against a one-way road follows that.
Speeds withAddedRoads(Speeds speeds, const Network& network);

/// A made-up weekday, with peaks at 08:00 and 17:00 that slow great roads more than small ones. Walkers,
/// cyclists and ferries keep their speed.
Speeds illustrativeSpeeds(const Network& network);

} // namespace wayfront
