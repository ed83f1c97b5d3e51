#include "routing_settings.h"

#include "maps/writers/tables.h"

namespace wayfront {

SettingList RoutingSettings::list()
{
    Keywords<Algorithm> algorithms;
    for (const Algorithm each : {Algorithm::dijkstra, Algorithm::alt, Algorithm::adaptiveAlt,
                                 Algorithm::hierarchy, Algorithm::revTree, Algorithm::exact})
        algorithms.emplace_back(toQString(keywordOf(each)), each);
    constexpr double unbounded = std::numeric_limits<double>::max();

    SettingList list;
    list.add("algorithm", algorithm, keywordFormat(algorithms));
    list.add("beside", beside, keywordFormat(algorithms));
    list.add("cost", cost, costFormat());
    list.add("resources", resources, attributeFormat());
    list.add("limits", limits.amounts, numberFormat<double>(0, unbounded));
    list.add("slack", limits.slack, numberFormat<double>(0, unbounded));
    list.add("max_labels", limits.labels, numberFormat<std::size_t>(1, 4e9));
    list.add("landmarks", landmarks, numberFormat<std::size_t>(1, maxLandmarks));
    list.add("period", period, numberFormat<std::size_t>(1, std::numeric_limits<int>::max()));
    list.add("bounds", bounds,
             keywordFormat<LowerBounds>({{"tight", LowerBounds::tight},
                                         {"least-time", LowerBounds::leastTime},
                                         {"top-speed", LowerBounds::topSpeed}}));
    list.add("timed", timed, flagFormat());
    list.add("depart", depart, timeOfDayFormat());
    return list;
}

void RoutingSettings::suit(const Suggestions& /*suggestions*/)
{
    cost.clear();
    resources.clear();
    limits.amounts.clear();
    timed = false;
}

bool RoutingSettings::choosesAlt() const
{
    return std::ranges::any_of(std::array{algorithm, beside.value_or(algorithm)}, [](Algorithm each) {
        return each == Algorithm::alt || each == Algorithm::adaptiveAlt;
    });
}

RoutingSettings RoutingSettings::inUse(const Network& network) const
{
    RoutingSettings used = *this;
    used.cost = costIn(network);
    used.timed = timed && costIsTime(network);
    if (!usesLimits())
        used.resources.clear();
    else if (resources.empty())
        used.resources = {firstResource(network)};
    used.limits.amounts.resize(std::min(limits.amounts.size(), used.resources.size()));
    if (!choosesAlt()) {
        used.landmarks.reset();
        used.bounds = RoutingSettings().bounds;
    }
    return used;
}

} // namespace wayfront
