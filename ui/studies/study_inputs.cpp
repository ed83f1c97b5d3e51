#include "study_inputs.h"

namespace wayfront {

RoutingOptions routingOptions(const RoutingSettings& settings, const StudyInputs& inputs)
{
    return {.algorithm = settings.algorithm,
            .cost = settings.cost,
            .resources = settings.resources,
            .landmarks = settings.landmarks.value_or(0),
            .period = settings.period,
            .speeds = inputs.speeds,
            .bounds = settings.bounds,
            .seed = inputs.seed,
            .rules = rulesWith(inputs.turnRestrictions),
            .edits = inputs.edited->after.edits};
}

std::shared_ptr<const RoutingPlan> freeFlowPlan(const StudyInputs& inputs, const Edits& edits,
                                                const Task& task)
{
    return inputs.plans().plan({.algorithm = Algorithm::dijkstra,
                                .cost = std::string(inputs.network().timeAttributeName()),
                                .rules = rulesWith(inputs.turnRestrictions),
                                .edits = whileClosed(edits)},
                               task);
}

void requireMap(const Network& network)
{
    if (!network.geographic)
        throw Failure(Tr::tr("this needs a map of streets"));
}

} // namespace wayfront
