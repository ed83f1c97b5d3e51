#include "scenario.h"

#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"

#include <QRegularExpression>

namespace wayfront {

Edit newRoadEdit(const Network& network, VertexId from, VertexId to, double cost)
{
    if (from == to)
        throw Failure(Tr::tr("a new road needs two different ends"));
    RoadKey key{.from = network.labels[from], .to = network.labels[to]};
    if (network.geographic) {
        const Point start = network.positions[from];
        const Point end = network.positions[to];
        key.course = {start, (start + end) * 0.5, end};
        key.metres = metresBetween(start, end);
    }
    return {.kind = EditKind::add, .roads = {key}, .value = cost};
}

bool Edit::letsThrough(Profile profile) const
{
    const bool motorised = profile != Profile::bicycle && profile != Profile::walk;
    return except.contains(profile == Profile::basic ? Profile::car : profile) ||
           (!motorised && (kind == EditKind::filter || kind == EditKind::lane));
}

Edit areaEdit(const Network& network, ClosedArea area)
{
    Edit edit;
    const AreaIndex index(area.rings);
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        const bool kept = (area.keepBridges && road.bridge) ||
                          (area.keepMotorways && road.roadClass <= RoadClass::motorwayLink) ||
                          road.roadClass == RoadClass::ferry || network.isAdded(id) ||
                          area.spared.contains(network.roadLabels[id]);
        if (!kept && index.meets(network.shapes[toIndex(id)]))
            edit.roads.push_back(keyOf(network, {id, false}));
    }
    edit.area = std::move(area);
    return edit;
}

Edit filterEdit(const Network& network, const Spot& spot)
{
    return {.kind = EditKind::filter,
            .roads = {keyOf(network, {spot.road, false})},
            .at = positionOf(network, {network.roads[spot.road].from, spot})};
}

bool Scenario::hasOwnName() const
{
    const auto stemOf = [](QString text) { return text.remove(QRegularExpression(" \\d+$")); };
    return !name.isEmpty() && stemOf(name) != stemOf(Scenarios().current().name);
}

QString Scenarios::freeName(const QString& wanted) const
{
    const QString stem = QString(wanted).remove(QRegularExpression(" \\d+$"));
    QString name = wanted;
    for (int number = 2; std::ranges::count(all, name, &Scenario::name) > 0; ++number)
        name = stem + ' ' + QString::number(number);
    return name;
}

Edit widened(Edit edit, const Network& network)
{
    if (edit.area && network.geographic)
        edit.roads = areaEdit(network, *edit.area).roads;
    if (!edit.wholeStreet)
        return edit;
    std::set<std::string, std::less<>> names;
    std::set<std::string, std::less<>> ids;
    for (const RoadKey& key : edit.roads) {
        names.insert(key.name);
        ids.insert(key.id);
    }
    for (const RoadId road : network.roads.ids()) {
        if (network.roads[road].name != 0 && !network.isAdded(road) && names.contains(network.nameOf(road)) &&
            !ids.contains(network.roadLabels[road]))
            edit.roads.push_back(keyOf(network, {road, false}));
    }
    return edit;
}

} // namespace wayfront
