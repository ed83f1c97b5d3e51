#pragma once

#include "demand_arguments.h"
#include "routing_arguments.h"
#include "ui/studies/traffic_study.h"

namespace wayfront {

/// The trips and the routing options of a batch.
class BatchArguments {
public:
    explicit BatchArguments(RoutingSettings& settings) : routing_(settings) {}

    void declare(Options& options, bool withBeside);
    RoutingArguments& routing() { return routing_; }
    /// It applies the edits; see `EditArguments::apply`.
    TrafficRequest resolve(Invocation& invocation,
                           EditArguments::Unedited unedited = EditArguments::Unedited::asItStands);

private:
    DemandArguments demand_;
    RoutingArguments routing_;
};

void declareHeatStyle(Options& options, SettingArguments& arguments, const HeatStyle& style);

} // namespace wayfront
