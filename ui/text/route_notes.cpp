#include "route_notes.h"

#include "ui/text/format.h"

namespace wayfront {

QStringList routeNotes(const Network& network, const Graph& graph, const Directions& directions)
{
    if (!network.geographic)
        return {};
    const Attribute& lengths = *network.findAttribute(lengthAttribute);
    double ferry = 0;
    double trunk = 0;
    QStringList shut;
    for (const RouteStep& step : directions.steps) {
        const Arc& arc = graph.arc(step.arc);
        const RoadClass roadClass = network.roads[arc.road].roadClass;
        const double metres = lengths.forward[arc.road] * (step.to - step.from);
        ferry += roadClass == RoadClass::ferry ? metres : 0;
        trunk += roadClass <= RoadClass::trunkLink ? metres : 0;
        if (network.rules.shut.contains({arc.road, arc.reversed}))
            shut << roadTitle(network, arc.road);
    }
    shut.removeDuplicates();

    QStringList notes;
    if (const double wait = network.rules.turnTimes.boarding; ferry > 0)
        notes << (wait > 0 ? Tr::tr("The route goes %1 by ferry, with a wait of %2 for each boat.")
                                 .arg(formatDistance(ferry), formatDuration(wait))
                           : Tr::tr("The route goes %1 by ferry, and no wait for the boat is counted.")
                                 .arg(formatDistance(ferry)));
    if (trunk > 0 && !network.traveller.motorised)
        notes << Tr::tr("The route follows trunk roads for %1. The map allows that, but it may not be safe.")
                     .arg(formatDistance(trunk));
    if (!shut.isEmpty())
        notes << Tr::tr("Closed at some hours, when the route or its time differs: %1.").arg(shut.join(", "));
    return notes;
}

} // namespace wayfront
