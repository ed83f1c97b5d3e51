#include "scenario.h"

#include "maps/geo/earth.h"

#include <QRegularExpression>

#include <set>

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
