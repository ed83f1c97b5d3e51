#pragma once

#include "core/routing/plan.h"

namespace wayfront {

/// Travellers counted in one hour on some arcs together, such as both directions of a road.
struct Observation {
    std::vector<ArcId> arcs;
    double count = 0;
    /// Observations of one place have one number, and are left out of a fit together.
    std::size_t place = 0;
};

/// The usual measure of how far a modelled hourly flow is from a counted one. Under 5 is a good match.
double geh(double model, double count);
inline constexpr double goodGeh = 5;

struct Agreement {
    /// The squared correlation. Nothing if either side is the same everywhere.
    std::optional<double> r2;
    /// The flows fall as the counts rise, which the square hides.
    bool inverse = false;
    /// Of the observations, with a GEH under 5.
    double goodShare = 0;
    /// All that is modelled, over all that is counted.
    double ratio = 0;
};

Agreement agreementOf(std::span<const double> modelled, std::span<const Observation> observations);

inline constexpr std::size_t foldCount = 5;

/// A demand fitted to counts. Trips take their best routes at free flow.
struct Calibration {
    /// Each has its travellers in `exactCount`.
    std::vector<Trip> trips;
    /// At each observation: the flow from a fit to four fifths of the places, of which its own was none.
    std::vector<double> heldOut;
};

struct CalibrationOptions {
    /// Where hardly a trip passes a count, short ones through it are added. That suits a demand that is
    /// itself a guess, and not a survey.
    bool addTrips = false;
    std::uint64_t seed = defaultSeed;
};

/// Changes the travellers of each trip as little as will bring the flows close to the counts.
Calibration calibrate(const RoutingPlan& plan, std::span<const Trip> trips,
                      std::span<const Observation> observations, const CalibrationOptions& options,
                      const Task& task = {});

/// The flow at each observation, from that on each arc.
template <class Amount>
std::vector<double> flowsAt(std::span<const Observation> observations, const IdVector<ArcId, Amount>& flow)
{
    std::vector<double> sums;
    for (const Observation& observation : observations) {
        sums.push_back(0);
        for (const ArcId arc : observation.arcs)
            sums.back() += static_cast<double>(flow[arc]);
    }
    return sums;
}

} // namespace wayfront
