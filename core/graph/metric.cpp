#include "metric.h"

#include "core/graph/network.h"
#include "core/support/core_text.h"

#include <stdexcept>

namespace wayfront {
namespace {

/// Allows for the error of writing a decimal fraction in binary, and no more.
bool isWhole(double value)
{
    return std::abs(value - std::round(value)) <= value * 4e-16;
}

double chooseTicksPerUnit(const std::vector<double>& values)
{
    // Scaled first, since the sum itself may be past the largest double.
    double load = 0;
    for (const double value : values)
        load += value / static_cast<double>(maxTotalCost);
    if (load == 0)
        return 1;
    const int finest = std::min(300, static_cast<int>(std::floor(-std::log10(load))));
    for (int decimals = 0; decimals < finest; ++decimals) {
        const double ticks = std::pow(10.0, decimals);
        if (std::ranges::all_of(values, [ticks](double value) { return isWhole(value * ticks); }))
            return ticks;
    }
    return std::pow(10.0, finest);
}

/// Whether the sum has room, and no huge value has made the ticks too coarse for the ordinary ones.
bool fitsTicks(const std::vector<double>& values, double ticksPerUnit)
{
    double sum = 0;
    for (const double value : values) {
        const double ticks = value * ticksPerUnit;
        if (ticksPerUnit < 1000 && std::abs(ticks - std::round(ticks)) > ticks * 1e-6)
            return false;
        sum += ticks;
    }
    return sum <= static_cast<double>(maxTotalCost) * (1 + 1e-9);
}

Metric measure(const Network& network, const Graph& graph, std::string_view attribute, const Edits& edits,
               bool takesNegative)
{
    if (attribute == hopsAttribute && !network.findAttribute(attribute))
        return {std::string(attribute), ArcCosts(graph.arcCount(), 1), 1};
    const Attribute& source = network.usableAttribute(attribute);
    std::vector<double> sizes;
    sizes.reserve(graph.arcCount());
    std::vector<ArcId> negative;
    const bool editable = source.name == network.timeAttributeName();
    for (const Arc& arc : graph.arcs()) {
        const CarriagewayEdit* edit = editable ? editOf(edits, arc) : nullptr;
        const double value = edit && edit->time ? *edit->time : source.of(arc.road, arc.reversed);
        if (!std::isfinite(value))
            throw CoreError<>(CoreText::tr("\"%1\" has a value that is not finite").arg(source.name));
        if (value < 0 && !takesNegative)
            throw CoreError<>(
                CoreText::tr("\"%1\" is negative on the edge from %2 to %3, and this algorithm cannot take "
                             "negative values; Steps has two that can, Bellman-Ford and Floyd-Warshall")
                    .arg(source.name)
                    .arg(network.labels[arc.tail])
                    .arg(network.labels[arc.head]));
        if (value < 0)
            negative.push_back(toId<ArcId>(sizes.size()));
        sizes.push_back(std::abs(value));
    }

    const bool measured =
        network.geographic && (source.name == timeAttribute || source.name == lengthAttribute);
    Metric metric{source.name, {}, measured ? 1000 : chooseTicksPerUnit(sizes)};
    if (!fitsTicks(sizes, metric.ticksPerUnit)) {
        const auto largest = static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin());
        throw CoreError<>(CoreText::tr("\"%1\" of road %2 is too large to be added to the others exactly; to "
                                       "close a road, leave it out")
                              .arg(source.name)
                              .arg(network.roadLabels[graph.arc(toId<ArcId>(largest)).road]));
    }
    metric.costs.reserve(sizes.size());
    // No real road is free: a tick at least keeps ties between routes well defined.
    const Cost least = measured ? 1 : 0;
    for (const double size : sizes)
        metric.costs.push_back(std::max<Cost>(least, std::llround(size * metric.ticksPerUnit)));
    for (const ArcId arc : negative)
        metric.costs[arc] = -metric.costs[arc];
    return metric;
}

} // namespace

Cost Metric::ticksWithin(double units) const
{
    const double ticks = units * ticksPerUnit;
    if (ticks >= static_cast<double>(maxTotalCost))
        return maxTotalCost;
    return static_cast<Cost>(isWhole(ticks) ? std::round(ticks) : std::floor(ticks));
}

Cost Metric::total(std::span<const ArcId> arcs) const
{
    Cost sum = 0;
    for (const ArcId arc : arcs)
        sum += costs[arc];
    return sum;
}

Metric metricOf(const Network& network, const Graph& graph, std::string_view attribute, const Edits& edits)
{
    return measure(network, graph, attribute, edits, false);
}

Metric signedMetricOf(const Network& network, const Graph& graph, std::string_view attribute)
{
    return measure(network, graph, attribute, {}, true);
}

} // namespace wayfront
