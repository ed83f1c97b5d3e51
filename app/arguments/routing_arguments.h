#pragma once

#include "core/routing/plan.h"
#include "edit_arguments.h"
#include "invocation.h"

namespace wayfront {

/// The options that routing commands share.
class RoutingArguments {
public:
    /// --depart and --speeds.
    void declareTime(Options& options);
    /// Those, the edits, and the algorithms with their limits.
    void declare(Options& options, bool withBeside = true);
    EditArguments& edits() { return edits_; }

    /// Throws UsageError for options that do not go together. It reads no file.
    void check() const;
    /// What the trips are.
    struct Trips {
        /// Whether some have departures or limits of their own.
        bool timed = false;
        bool limited = false;
        bool batch = false;
    };

    /// The edits must have been applied, if the command takes any.
    RoutingOptions resolve(Invocation& invocation, Trips trips) const;
    /// Warns if the algorithm that was asked for could not be used.
    void noteStandIn(Invocation& invocation, const RoutingPlan& plan) const;

    void defaultBesideTo(Algorithm algorithm) { beside_ = beside_.value_or(algorithm); }
    void defaultDepartureTo(double seconds) { departure_ = departure_.value_or(seconds); }
    std::optional<Algorithm> algorithm() const { return algorithm_; }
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

    EditArguments edits_;
    RoutingOptions options_;
    std::optional<Algorithm> algorithm_;
    std::optional<Algorithm> beside_;
    Limits limits_;
    bool slackGiven_ = false;
    std::optional<double> departure_;
    QString speedsPath_;
};

} // namespace wayfront
