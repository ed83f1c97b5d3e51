#include "directions.h"

#include "core/graph/network.h"

namespace wayfront {

Directions directionsFor(const Network& network, const RoutingPlan& plan, const Trip& trip,
                         const Route& route)
{
    Directions directions;
    const std::vector<Cost> costs = plan.costsAlong(trip, route.arcs);
    const std::string* lastName = nullptr;
    for (std::size_t index = 0; index < costs.size(); ++index) {
        const Arc& arc = plan.graph().arc(route.arcs[index]);
        const std::string& name = network.nameOf(arc.road);
        if (!lastName || name != *lastName || (name.empty() && !network.geographic))
            directions.legs.emplace_back();
        lastName = &name;

        Leg& leg = directions.legs.back();
        leg.arcs.push_back(route.arcs[index]);
        leg.cost += plan.cost().toUnits(costs[index]);
        if (network.geographic) {
            const double metres = network.findAttribute(lengthAttribute)->of(arc.road, arc.reversed);
            leg.metres += metres;
            directions.metres += metres;
            directions.seconds += network.findAttribute(timeAttribute)->of(arc.road, arc.reversed);
        }
    }
    if (network.geographic && plan.cost().name == timeAttribute)
        directions.seconds = plan.cost().toUnits(route.cost);
    return directions;
}

} // namespace wayfront
