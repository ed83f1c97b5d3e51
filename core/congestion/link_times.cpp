#include "link_times.h"

#include "core/graph/metric.h"
#include "core/support/core_text.h"

#include <stdexcept>

namespace wayfront {

int lanesOf(const Road& road, bool reversed)
{
    const int usual =
        road.oneWay && !isLink(road.roadClass) && rankOf(road.roadClass) <= RoadRank::primary ? 2 : 1;
    return road.lanes[reversed] > 0 ? road.lanes[reversed] : usual;
}

double capacityOf(const Road& road, bool reversed)
{
    // Round values from planning practice, which allow for the junctions on all but motorways.
    constexpr std::array<double, roadRankCount> perLane{1900, 1000, 850, 700, 450};
    const RoadRank rank = rankOf(road.roadClass);
    const double lane =
        isLink(road.roadClass) && rank == RoadRank::motorway ? 1500 : perLane[static_cast<std::size_t>(rank)];
    return lane * lanesOf(road, reversed);
}

LinkTimes linkTimesOf(const Network& network, const Graph& graph, const Edits& edits, CostWeights weights)
{
    const auto column = [&](std::string_view name, bool needed) {
        return needed || network.findAttribute(name) ? &network.usableAttribute(name) : nullptr;
    };
    if (!network.geographic && !network.findAttribute(capacityAttribute))
        throw CoreError<>(CoreText::tr("congestion needs capacities: open a map, a TNTP network, or an edge "
                                       "list with a column named capacity"));
    // This says so if a cost is negative.
    if (!network.geographic && std::ranges::any_of(network.usableAttribute(network.costAttribute).forward,
                                                   [](double cost) { return cost < 0; }))
        metricOf(network, graph, network.costAttribute);
    const Attribute& costs = network.usableAttribute(network.costAttribute);
    const Attribute& times = network.usableAttribute(network.timeAttributeName());
    const Attribute* capacities = column(capacityAttribute, false);
    const Attribute* factors = column(bprFactorAttribute, false);
    const Attribute* powers = column(bprPowerAttribute, false);
    const Attribute* tolls = weights.toll > 0 ? column(tollAttribute, true) : nullptr;
    const Attribute* lengths = weights.distance > 0 ? column(lengthAttribute, true) : nullptr;

    LinkTimes links;
    for (const Arc& arc : graph.arcs()) {
        const auto value = [&](const Attribute* attribute, double otherwise) {
            return attribute ? attribute->of(arc.road, arc.reversed) : otherwise;
        };
        const CarriagewayEdit* edit = editOf(edits, arc);
        double freeFlow = value(&costs, 0);
        // A new speed changes a map's time, and a file's own time in the same ratio.
        if (edit && edit->time && &costs == &times)
            freeFlow = *edit->time;
        else if (edit && edit->time && costs.name != lengthAttribute && costs.name != hopsAttribute &&
                 value(&times, 0) > 0)
            freeFlow *= *edit->time / value(&times, 0);
        LinkTime link{.freeFlow = freeFlow,
                      .capacity = value(capacities, capacityOf(network.roads[arc.road], arc.reversed)) *
                                  (edit ? edit->capacityLeft : 1),
                      .factor = value(factors, LinkTime().factor),
                      .power = value(powers, LinkTime().power),
                      .surcharge = network.costPerFileUnit() *
                                   (weights.toll * value(tolls, 0) + weights.distance * value(lengths, 0))};
        if (link.capacity <= 0 && link.factor > 0 && link.freeFlow > 0)
            throw CoreError<>(CoreText::tr("road %1 has a capacity of 0; close it, or give it one")
                                  .arg(network.roadLabels[arc.road]));
        if (link.capacity <= 0)
            link.capacity = std::numeric_limits<double>::infinity();
        links.push_back(link);
    }
    return links;
}

} // namespace wayfront
