#include "edited_network.h"

namespace wayfront {

std::shared_ptr<const EditedNetwork> applyScenarios(const std::shared_ptr<const OpenNetwork>& base,
                                                    const Scenario& before, const Scenario& after,
                                                    const EditedNetwork* last)
{
    auto edited = std::make_shared<EditedNetwork>(EditedNetwork{.open = base});
    for (const Scenario* scenario : {&before, &after})
        collectAddedRoads(*base->network, base->graph, *scenario, edited->added);
    const bool same = last && last->added == edited->added;
    if (same) {
        edited->open = last->open;
    } else if (!edited->added.empty()) {
        const auto network = std::make_shared<const Network>(withRoads(*base->network, edited->added));
        edited->open = std::make_shared<OpenNetwork>(OpenNetwork{
            base->source, base->options, base->title, network, Graph(*network), {}, base->project, base});
    }
    edited->plans = same ? last->plans : std::make_shared<PlanCache>(edited->open);
    edited->before = resolveScenario(edited->network(), edited->open->graph, edited->added, before);
    edited->after = resolveScenario(edited->network(), edited->open->graph, edited->added, after);
    return edited;
}

} // namespace wayfront
