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

} // namespace wayfront
