#include "directions.h"

#include "core/graph/network.h"

namespace wayfront {

namespace {

bool areOneLeg(const Network& network, RoadId first, RoadId second)
{
    const auto isFerry = [&](RoadId road) { return network.roads[road].roadClass == RoadClass::ferry; };
    return network.nameOf(first) == network.nameOf(second) && isFerry(first) == isFerry(second) &&
           (network.geographic || !network.nameOf(first).empty());
}

} // namespace

Measures measure(const Network& network, const RoutingPlan& plan, std::span<const Piece> pieces)
{
    const Attribute& lengths = *network.findAttribute(lengthAttribute);
    const Attribute& times = *network.findAttribute(timeAttribute);
    Measures sum;
    for (const Piece& piece : pieces) {
        const Arc& arc = plan.searchGraph().arc(piece.arc);
        const CarriagewayEdit* edit = editOf(plan.options().edits, arc);
        const double seconds = edit && edit->time ? *edit->time : times.of(arc.road, arc.reversed);
        sum.metres += lengths.of(arc.road, arc.reversed) * piece.share();
        sum.seconds += seconds * piece.share() + piece.delay / 1000.0;
        sum.delay += piece.delay / 1000.0;
    }
    return sum;
}

void Directions::append(const Network& network, const RoutingPlan& plan, const Trip& trip, const Route& route)
{
    const std::vector<Piece> pieces = plan.piecesOf(trip, route.arcs);
    const std::vector<Cost> costs = plan.costsAlong(trip, route.arcs);
    const bool timeIsCost = network.geographic && plan.cost().name == timeAttribute;
    for (std::size_t index = 0; index < costs.size(); ++index) {
        const ArcId arc = route.arcs[index];
        const Piece& piece = pieces[index];
        if (piece.share() == 0 && costs[index] == 0)
            continue;
        if (steps.empty() ||
            !areOneLeg(network, plan.graph().arc(steps.back().arc).road, plan.graph().arc(arc).road))
            legs.emplace_back();

        // A via point divides a road between two routes.
        if (steps.empty() || steps.back().arc != arc || steps.back().to != piece.from) {
            steps.push_back({arc, piece.from});
            legs.back().arcs.push_back(arc);
        }
        steps.back().to = piece.to;
        steps.back().cost += plan.cost().toUnits(costs[index]);
        legs.back().cost += plan.cost().toUnits(costs[index]);
        if (network.geographic) {
            const Measures measures = measure(network, plan, {&piece, 1});
            legs.back().metres += measures.metres;
            metres += measures.metres;
            seconds += timeIsCost ? 0 : measures.seconds;
            delay += measures.delay;
        }
    }
    seconds += timeIsCost ? plan.cost().toUnits(route.cost) : 0;
}

Directions directionsFor(const Network& network, const RoutingPlan& plan, const Trip& trip,
                         const Route& route)
{
    Directions directions;
    directions.append(network, plan, trip, route);
    return directions;
}

} // namespace wayfront
