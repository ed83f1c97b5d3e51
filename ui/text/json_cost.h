#pragma once

#include "core/graph/metric.h"

#include <QJsonValue>

namespace wayfront {

/// Whole costs stay exact, even past what a double holds.
inline QJsonValue jsonCost(const Metric& metric, Cost ticks)
{
    return metric.ticksPerUnit == 1 ? QJsonValue(static_cast<qint64>(ticks))
                                    : QJsonValue(metric.toUnits(ticks));
}

} // namespace wayfront
