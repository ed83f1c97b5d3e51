#pragma once

#include "edit_arguments.h"
#include "setting_arguments.h"
#include "ui/settings/routing_settings.h"

namespace wayfront {

/// The options that routing commands share.
class RoutingArguments {
public:
    /// The options are parsed into `settings`.
    explicit RoutingArguments(RoutingSettings& settings) : settings_(settings), arguments_(settings.list()) {}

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

    /// Chooses the algorithm if none was given, and reads the speeds if any trip needs them. The edits must
    /// have been applied, if the command takes any.
    StudyInputs resolve(Invocation& invocation, Trips trips);
    /// Warns if the algorithm that was asked for could not be used.
    void noteStandIn(Invocation& invocation, const RoutingPlan& plan) const;

    const RoutingSettings& settings() const { return settings_; }

private:
    void declareLimits(Options& options);
    bool algorithmGiven() const { return arguments_.given(settings_.algorithm); }
    bool slackGiven() const { return arguments_.given(settings_.limits.slack); }
    bool limitsGiven() const
    {
        return !settings_.resources.empty() || !settings_.limits.amounts.empty() || slackGiven();
    }
    Algorithm usualAlgorithm(Trips trips) const;
    std::shared_ptr<const Speeds> readSpeedsFor(Invocation& invocation, bool timed) const;

    RoutingSettings& settings_;
    SettingArguments arguments_;
    EditArguments edits_;
    QString speedsPath_;
};

} // namespace wayfront
