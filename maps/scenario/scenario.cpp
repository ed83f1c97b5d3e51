#include "scenario.h"

#include "maps/geo/earth.h"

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

QString Scenarios::freeName(const QString& wanted) const
{
    const QString stem = QString(wanted).remove(QRegularExpression(" \\d+$"));
    QString name = wanted;
    for (int number = 2; std::ranges::count(all, name, &Scenario::name) > 0; ++number)
        name = stem + ' ' + QString::number(number);
    return name;
}

} // namespace wayfront
