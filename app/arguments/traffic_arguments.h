#pragma once

#include "invocation.h"
#include "routing_arguments.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// The options that say which trips a batch routes.
class DemandArguments {
public:
    /// For `congestion` the file is --demand, may have fractions, and by default is that of a TNTP network.
    void declare(Options& options, bool congestion = false);
    /// Throws UsageError for options that do not go together, and FileError for a bad file.
    Demand resolve(Invocation& invocation) const;

private:
    std::optional<std::size_t> count_;
    QString path_;
    bool congestion_ = false;
    /// In Web Mercator.
    std::vector<Point> origins_;
    std::vector<Point> destinations_;
};

/// The trips and the routing options of a batch.
class BatchArguments {
public:
    explicit BatchArguments(RoutingSettings& settings) : routing_(settings) {}

    void declare(Options& options, bool withBeside);
    RoutingArguments& routing() { return routing_; }
    /// It applies the edits; see `EditArguments::apply`.
    TrafficRequest resolve(Invocation& invocation, bool orProjectsEdits = false);

private:
    DemandArguments demand_;
    RoutingArguments routing_;
};

void declareHeatStyle(Options& options, SettingArguments& arguments, const HeatStyle& style);

} // namespace wayfront
