#include "traffic_arguments.h"

namespace wayfront {

void BatchArguments::declare(Options& options, bool withBeside)
{
    demand_.declare(options);
    routing_.declare(options, withBeside);
}

TrafficRequest BatchArguments::resolve(Invocation& invocation, EditArguments::Unedited unedited)
{
    routing_.check();
    const Demand demand = demand_.resolve(invocation);
    const auto anyListed = [&](const auto& test) {
        return demand.listed && std::ranges::any_of(*demand.listed, test);
    };
    routing_.edits().apply(invocation, unedited);
    StudyInputs inputs = routing_.resolve(
        invocation, {anyListed(&Trip::timed),
                     anyListed([](const Trip& trip) { return trip.limit != Trip::unset; }), true});
    inputs.demand = demand;
    return trafficRequest(routing_.settings(), inputs);
}

void declareHeatStyle(Options& options, SettingArguments& arguments, const HeatStyle& style)
{
    arguments.declare(options, style.scale, {Tr::tr("How values become colours in an image")});
    arguments.declare(options, style.palette, {Tr::tr("The colours (default: heat)")});
}

} // namespace wayfront
