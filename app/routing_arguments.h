#pragma once

#include "invocation.h"

#include <wayfront/routing/plan.h>

namespace wayfront {

/// The options that routing commands share.
class RoutingArguments {
public:
    /// --depart and --speeds.
    void declareTime(Options& options);
    /// Those, and the algorithms with their limits.
    void declare(Options& options);

    /// Throws UsageError for options that do not go together. It reads no file.
    void check() const;
    /// `timedTrips` and `limitedTrips` tell whether trips from a file have departures or limits of their own.
    RoutingOptions resolve(Invocation& invocation, bool timedTrips = false, bool limitedTrips = false) const;

    void defaultBesideTo(Algorithm algorithm) { beside_ = beside_.value_or(algorithm); }
    const Limits& limits() const { return limits_; }
    std::optional<double> departure() const { return departure_; }
    std::optional<Algorithm> beside() const { return beside_; }

private:
    void declareLimits(Options& options);
    bool limitsGiven() const
    {
        return !options_.resources.empty() || !limits_.amounts.empty() || slackGiven_;
    }
    bool someAlgorithmTakesLimits(Algorithm first) const
    {
        return takesLimits(first) || (beside_ && takesLimits(*beside_));
    }

    RoutingOptions options_;
    std::optional<Algorithm> algorithm_;
    std::optional<Algorithm> beside_;
    Limits limits_;
    bool slackGiven_ = false;
    std::optional<double> departure_;
    QString speedsPath_;
};

} // namespace wayfront
